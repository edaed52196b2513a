package dev.laboras.internal.lang.ani;

import dev.laboras.grammar.Lex;

/** AniLang's tokens. */
public enum AniToken {
  @Lex.Text("int")
  INT,
  @Lex.Text("double")
  DOUBLE,
  @Lex.Text("bool")
  BOOL,
  @Lex.Text("if")
  IF,
  @Lex.Text("else")
  ELSE,
  @Lex.Text("while")
  WHILE,
  @Lex.Text("for")
  FOR,
  @Lex.Text("return")
  RETURN,
  @Lex.Text("print")
  PRINT,
  @Lex.Text("println")
  PRINTLN,
  @Lex.Text("outer")
  OUTER,
  @Lex.Text("or")
  OR,
  @Lex.Text("and")
  AND,
  @Lex.Text("true")
  TRUE,
  @Lex.Text("false")
  FALSE,
  @Lex.Text(value = "then", closedBy = "end")
  THEN,
  @Lex.Text("end")
  END,
  @Lex.Text(value = "(", closedBy = ")")
  LEFT_PARENTHESIS,
  @Lex.Text(")")
  RIGHT_PARENTHESIS,
  @Lex.Text("::")
  COLONS,
  @Lex.Text(",")
  COMMA,
  @Lex.Text(";")
  SEMICOLON,
  @Lex.Text("=")
  ASSIGN,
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
  @Lex.Text("!")
  NOT,
  @Lex.Text("**")
  POWER,
  @Lex.Name
  IDENTIFIER,
  @Lex.Numeral
  INT_LITERAL,
  @Lex.Numeral(fraction = true, leadingPoint = true, trailingPoint = true)
  DOUBLE_LITERAL
}
