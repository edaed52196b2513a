package dev.laboras.macro.internal.syntax;

/** The operations of T. */
public enum Operator {
  OR("||"),
  AND("&&"),
  EQUAL("=="),
  NOT_EQUAL("!="),
  LESS("<"),
  LESS_OR_EQUAL("<="),
  GREATER(">"),
  GREATER_OR_EQUAL(">="),
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  REMAINDER("%"),
  NOT("!"),
  HEAD("head"),
  TAIL("tail"),
  VALUE("value"),
  CONS("cons");

  private final String spelling;

  Operator(String spelling) {
    this.spelling = spelling;
  }

  static Operator of(String spelling) {
    for (Operator operator : values()) {
      if (operator.spelling.equals(spelling)) {
        return operator;
      }
    }
    throw new IllegalArgumentException(spelling);
  }

  @Override
  public String toString() {
    return spelling;
  }
}
