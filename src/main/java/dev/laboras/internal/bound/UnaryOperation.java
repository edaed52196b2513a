package dev.laboras.internal.bound;

/** A machine operation on one value. */
public enum UnaryOperation {
  NEGATE,
  COMPLEMENT,
  /** The opposite of a bool. */
  NOT
}
