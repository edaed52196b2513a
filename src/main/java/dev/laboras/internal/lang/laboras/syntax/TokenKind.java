package dev.laboras.internal.lang.laboras.syntax;

import dev.laboras.grammar.Lex;

/** The tokens of LaborasLang, with the names and in the order of the specification's table. */
public enum TokenKind {
  @Lex.Text(";")
  END_OF_LINE,
  @Lex.Text(",")
  COMMA,
  @Lex.Text("else")
  ELSE,
  @Lex.Text("if")
  IF,
  @Lex.Text("return")
  RETURN,
  @Lex.Text("use")
  USE,
  @Lex.Text(value = "virtual", reserved = true)
  VIRTUAL,
  @Lex.Text("while")
  WHILE,
  @Lex.Text("for")
  FOR,
  @Lex.Text("in")
  IN,

  @Lex.Quoted(value = '\'', label = "a character")
  CHAR_LITERAL,
  @Lex.Quoted('"')
  STRING_LITERAL,
  @Lex.Numeral(hexadecimal = true)
  INTEGER,
  @Lex.Numeral(fraction = true, leadingPoint = true, exponent = true, suffix = "fF")
  FLOAT,
  @Lex.Numeral(hexadecimal = true, suffix = "lL")
  LONG,
  @Lex.Numeral(fraction = true, leadingPoint = true, exponent = true)
  DOUBLE,
  @Lex.Text("false")
  FALSE,
  @Lex.Text("true")
  TRUE,
  @Lex.Text("null")
  NULL,

  @Lex.Name
  SYMBOL,

  @Lex.Text(value = "{", closedBy = "}")
  LEFT_CURLY_BRACE,
  @Lex.Text("}")
  RIGHT_CURLY_BRACE,
  @Lex.Text(value = "(", closedBy = ")")
  LEFT_PARENTHESIS,
  @Lex.Text(")")
  RIGHT_PARENTHESIS,
  @Lex.Text(value = "[", closedBy = "]")
  LEFT_BRACKET,
  @Lex.Text("]")
  RIGHT_BRACKET,

  @Lex.Text(".")
  PERIOD,
  @Lex.Text("&")
  BITWISE_AND,
  @Lex.Text("&=")
  BITWISE_AND_EQUAL,
  @Lex.Text("+")
  PLUS,
  @Lex.Text("-")
  MINUS,
  @Lex.Text("-=")
  MINUS_EQUAL,
  @Lex.Text("!=")
  NOT_EQUAL,
  @Lex.Text("+=")
  PLUS_EQUAL,
  @Lex.Text("^")
  BITWISE_XOR,
  @Lex.Text("^=")
  BITWISE_XOR_EQUAL,
  @Lex.Text("|")
  BITWISE_OR,
  @Lex.Text("|=")
  BITWISE_OR_EQUAL,
  @Lex.Text("<<=")
  LEFT_SHIFT_EQUAL,
  @Lex.Text("<<")
  LEFT_SHIFT,
  @Lex.Text("<=")
  LESS_OR_EQUAL,
  @Lex.Text("<")
  LESS,
  @Lex.Text("&&")
  LOGICAL_AND,
  @Lex.Text("&&=")
  LOGICAL_AND_EQUAL,
  @Lex.Text("||")
  LOGICAL_OR,
  @Lex.Text("||=")
  LOGICAL_OR_EQUAL,
  @Lex.Text(">")
  MORE,
  @Lex.Text(">>")
  RIGHT_SHIFT,
  @Lex.Text(">>=")
  RIGHT_SHIFT_EQUAL,
  @Lex.Text(">=")
  MORE_OR_EQUAL,
  @Lex.Text("/")
  DIVIDE,
  @Lex.Text("/=")
  DIVIDE_EQUAL,
  @Lex.Text("*")
  MULTIPLY,
  @Lex.Text("*=")
  MULTIPLY_EQUAL,
  @Lex.Text("%")
  REMAINDER,
  @Lex.Text("%=")
  REMAINDER_EQUAL,
  @Lex.Text("=")
  ASSIGNMENT,
  @Lex.Text("==")
  EQUAL,

  @Lex.Text("++")
  PLUS_PLUS,
  @Lex.Text("--")
  MINUS_MINUS,
  @Lex.Text("!")
  NOT,
  @Lex.Text("~")
  BITWISE_COMPLEMENT,

  @Lex.Text("const")
  CONST,
  @Lex.Text("private")
  PRIVATE,
  @Lex.Text("public")
  PUBLIC,
  @Lex.Text("mutable")
  MUTABLE,
  @Lex.Text("entry")
  ENTRY,

  // Extensions. Their words are contextual, so that no program loses a name.
  @Lex.Text(value = "internal", contextual = true)
  INTERNAL,
  @Lex.Text(value = "noinstance", contextual = true)
  NOINSTANCE,
  @Lex.Text(value = "break", contextual = true)
  BREAK,
  @Lex.Text(value = "continue", contextual = true)
  CONTINUE,
  @Lex.Text(value = "throw", contextual = true)
  THROW,
  @Lex.Text(value = "try", contextual = true)
  TRY,
  @Lex.Text(value = "catch", contextual = true)
  CATCH,
  @Lex.Text(value = "finally", contextual = true)
  FINALLY,
  @Lex.Text("?")
  QUESTION,
  @Lex.Text(":")
  COLON,
  @Lex.Custom(value = MacroScanner.class, starts = "m", label = "a macro definition")
  MACRO_DEFINITION
}
