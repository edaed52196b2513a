package dev.laboras.macro.internal.syntax;

import dev.laboras.grammar.Lex;

/** The tokens of a definition. */
enum MacroToken {
  @Lex.Custom(value = BracesScanner.class, starts = "{", label = "a token in braces")
  TOKEN,
  @Lex.Name
  NAME,
  @Lex.Numeral
  NUMBER,
  @Lex.Text(value = "match", contextual = true)
  MATCH,
  @Lex.Text(value = "macro", contextual = true)
  MACRO,
  @Lex.Text("let")
  LET,
  @Lex.Text("in")
  IN,
  @Lex.Text("if")
  IF,
  @Lex.Text("then")
  THEN,
  @Lex.Text("else")
  ELSE,
  @Lex.Text("type")
  TYPE,
  @Lex.Text("head")
  HEAD,
  @Lex.Text("tail")
  TAIL,
  @Lex.Text("cons")
  CONS,
  @Lex.Text("nil")
  NIL,
  @Lex.Text("value")
  VALUE,
  @Lex.Text("int")
  INT,
  @Lex.Text("regexp_t")
  REGEXP,
  @Lex.Text(value = "(", closedBy = ")")
  LEFT_PARENTHESIS,
  @Lex.Text(")")
  RIGHT_PARENTHESIS,
  @Lex.Text(value = "[", closedBy = "]")
  LEFT_BRACKET,
  @Lex.Text("]")
  RIGHT_BRACKET,
  @Lex.Text("->")
  ARROW,
  @Lex.Text("→")
  ARROW_SIGN,
  @Lex.Text("::")
  DOUBLE_COLON,
  @Lex.Text("=")
  ASSIGN,
  @Lex.Text(",")
  COMMA,
  @Lex.Text(";")
  SEMICOLON,
  @Lex.Text("|")
  BAR,
  @Lex.Text("?")
  QUESTION,
  @Lex.Text("+")
  PLUS,
  @Lex.Text("-")
  MINUS,
  @Lex.Text("*")
  STAR,
  @Lex.Text("/")
  SLASH,
  @Lex.Text("%")
  PERCENT,
  @Lex.Text("==")
  EQUAL,
  @Lex.Text("!=")
  NOT_EQUAL,
  @Lex.Text("<")
  LESS,
  @Lex.Text("<=")
  LESS_OR_EQUAL,
  @Lex.Text(">")
  GREATER,
  @Lex.Text(">=")
  GREATER_OR_EQUAL,
  @Lex.Text("&&")
  AND,
  @Lex.Text("||")
  OR,
  @Lex.Text("!")
  NOT
}
