package dev.laboras.internal.types.rules;

/** How a value gets from one type to another. */
public enum Conversion {
  NONE,
  IDENTITY,
  NUMERIC,
  /** From {@code null} to a reference type or a {@code Nullable}. */
  NULL,
  /** To a {@code Nullable}, from something that converts to what it holds. */
  WRAP,
  /** Between two {@code Nullable} numbers. */
  LIFTED,
  UPCAST,
  BOX,
  DOWNCAST,
  UNBOX,
  /** Between functions and delegates: a new object that forwards calls. */
  FUNCTION,
  /** Between arrays of functions that two assemblies each define a functor for: a copy. */
  FUNCTION_ARRAY,
  /** By a type's {@code op_Implicit} or {@code op_Explicit}. */
  USER_DEFINED,
  /** A literal, group, list or choice is built with the expected type in the first place. */
  RETYPE;

  public boolean exists() {
    return this != NONE;
  }
}
