package dev.laboras.internal.lang.immutant.syntax;

import dev.laboras.grammar.Lex;

/** Immutant's tokens. */
public enum ImmutantToken {
  @Lex.Text("mut")
  MUT,
  @Lex.Text("imut")
  IMUT,
  @Lex.Text("fn")
  FN,
  @Lex.Text("pure")
  PURE,
  @Lex.Text("impure")
  IMPURE,
  @Lex.Text("if")
  IF,
  @Lex.Text("else")
  ELSE,
  @Lex.Text("while")
  WHILE,
  @Lex.Text("return")
  RETURN,
  @Lex.Text("true")
  TRUE,
  @Lex.Text("false")
  FALSE,
  @Lex.Text(value = "(", closedBy = ")")
  LEFT_PARENTHESIS,
  @Lex.Text(")")
  RIGHT_PARENTHESIS,
  @Lex.Text(value = "{", closedBy = "}")
  LEFT_BRACE,
  @Lex.Text("}")
  RIGHT_BRACE,
  @Lex.Text(",")
  COMMA,
  @Lex.Text(";")
  SEMICOLON,
  @Lex.Text("=")
  ASSIGN,
  @Lex.Text("+=")
  PLUS_ASSIGN,
  @Lex.Text("-=")
  MINUS_ASSIGN,
  @Lex.Text("*=")
  STAR_ASSIGN,
  @Lex.Text("/=")
  SLASH_ASSIGN,
  @Lex.Text("%=")
  PERCENT_ASSIGN,
  @Lex.Text("||")
  OR,
  @Lex.Text("&&")
  AND,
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
  @Lex.Name
  IDENTIFIER,
  @Lex.Numeral(fraction = true, leadingPoint = true)
  NUMBER,
  @Lex.Custom(value = LongStringScanner.class, starts = "\"", label = "a string")
  LONG_STRING,
  @Lex.Quoted('"')
  STRING
}
