package dev.laboras.internal.lang.laboras.syntax;

import org.jspecify.annotations.Nullable;

/** An operator with two operands, with its precedence and its tokens. */
@SuppressWarnings("EnumOrdinal") // An EnumMap would use reflection at start-up.
public enum BinaryOperator {
  MULTIPLY("*", 10, TokenKind.MULTIPLY, TokenKind.MULTIPLY_EQUAL),
  DIVIDE("/", 10, TokenKind.DIVIDE, TokenKind.DIVIDE_EQUAL),
  REMAINDER("%", 10, TokenKind.REMAINDER, TokenKind.REMAINDER_EQUAL),
  ADD("+", 9, TokenKind.PLUS, TokenKind.PLUS_EQUAL),
  SUBTRACT("-", 9, TokenKind.MINUS, TokenKind.MINUS_EQUAL),
  SHIFT_LEFT("<<", 8, TokenKind.LEFT_SHIFT, TokenKind.LEFT_SHIFT_EQUAL),
  SHIFT_RIGHT(">>", 8, TokenKind.RIGHT_SHIFT, TokenKind.RIGHT_SHIFT_EQUAL),
  LESS("<", 7, TokenKind.LESS, null),
  GREATER(">", 7, TokenKind.MORE, null),
  LESS_OR_EQUAL("<=", 7, TokenKind.LESS_OR_EQUAL, null),
  GREATER_OR_EQUAL(">=", 7, TokenKind.MORE_OR_EQUAL, null),
  EQUAL("==", 6, TokenKind.EQUAL, null),
  NOT_EQUAL("!=", 6, TokenKind.NOT_EQUAL, null),
  AND("&", 5, TokenKind.BITWISE_AND, TokenKind.BITWISE_AND_EQUAL),
  XOR("^", 4, TokenKind.BITWISE_XOR, TokenKind.BITWISE_XOR_EQUAL),
  OR("|", 3, TokenKind.BITWISE_OR, TokenKind.BITWISE_OR_EQUAL),
  LOGICAL_AND("&&", 2, TokenKind.LOGICAL_AND, TokenKind.LOGICAL_AND_EQUAL),
  LOGICAL_OR("||", 1, TokenKind.LOGICAL_OR, TokenKind.LOGICAL_OR_EQUAL);

  private static final @Nullable BinaryOperator[] BY_TOKEN =
      new BinaryOperator[TokenKind.values().length];

  static {
    for (BinaryOperator operator : values()) {
      BY_TOKEN[operator.token.ordinal()] = operator;
      if (operator.compoundToken != null) {
        BY_TOKEN[operator.compoundToken.ordinal()] = operator;
      }
    }
  }

  private final String spelling;
  private final int precedence;
  private final TokenKind token;
  private final @Nullable TokenKind compoundToken;

  BinaryOperator(
      String spelling, int precedence, TokenKind token, @Nullable TokenKind compoundToken) {
    this.spelling = spelling;
    this.precedence = precedence;
    this.token = token;
    this.compoundToken = compoundToken;
  }

  /** Returns the operator that {@code token} spells, alone or in a compound assignment. */
  static @Nullable BinaryOperator of(TokenKind token) {
    return BY_TOKEN[token.ordinal()];
  }

  public String spelling() {
    return spelling;
  }

  /** Returns how tightly it binds; assignments and choices have zero. */
  int precedence() {
    return precedence;
  }

  TokenKind token() {
    return token;
  }
}
