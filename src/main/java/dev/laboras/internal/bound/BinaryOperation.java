package dev.laboras.internal.bound;

/** A machine operation on two values. The left operand's type says whether it is signed. */
public enum BinaryOperation {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  AND,
  OR,
  XOR,
  /** The count is an int, of which only the low five or six bits matter. */
  SHIFT_LEFT,
  SHIFT_RIGHT,
  EQUAL,
  NOT_EQUAL,
  LESS,
  LESS_OR_EQUAL,
  GREATER,
  GREATER_OR_EQUAL,
  /** Evaluates the right operand only when the left is true. */
  AND_ALSO,
  /** Evaluates the right operand only when the left is false. */
  OR_ELSE;

  public boolean isComparison() {
    return compareTo(EQUAL) >= 0 && compareTo(GREATER_OR_EQUAL) <= 0;
  }

  public boolean isEquality() {
    return this == EQUAL || this == NOT_EQUAL;
  }

  public boolean shortCircuits() {
    return this == AND_ALSO || this == OR_ELSE;
  }

  public boolean isShift() {
    return this == SHIFT_LEFT || this == SHIFT_RIGHT;
  }
}
