package dev.laboras.internal.lang.laboras.syntax;

/** An operator with one operand. */
public enum UnaryOperator {
  NEGATE("-"),
  NOT("!"),
  COMPLEMENT("~"),
  PRE_INCREMENT("++"),
  PRE_DECREMENT("--"),
  POST_INCREMENT("++"),
  POST_DECREMENT("--");

  private final String spelling;

  UnaryOperator(String spelling) {
    this.spelling = spelling;
  }

  static UnaryOperator prefix(TokenKind token) {
    return switch (token) {
      case MINUS -> NEGATE;
      case NOT -> NOT;
      case BITWISE_COMPLEMENT -> COMPLEMENT;
      case PLUS_PLUS -> PRE_INCREMENT;
      default -> PRE_DECREMENT;
    };
  }

  boolean isPostfix() {
    return this == POST_INCREMENT || this == POST_DECREMENT;
  }

  public String spelling() {
    return spelling;
  }
}
