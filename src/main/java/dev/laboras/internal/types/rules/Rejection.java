package dev.laboras.internal.types.rules;

import dev.laboras.internal.types.Callable;

/**
 * Why a candidate does not fit a call.
 *
 * @param index which argument, or for a constraint which type argument, is at fault
 */
public record Rejection(Callable candidate, Reason reason, int index) {
  /** The first thing that is wrong. */
  public enum Reason {
    ARGUMENT_COUNT,
    ARGUMENT_TYPE,
    /** A {@code ref} or {@code out} parameter got something other than a variable of its type. */
    NOT_A_VARIABLE,
    TYPE_ARGUMENT_COUNT,
    INFERENCE,
    CONSTRAINT,
    UNUSABLE,
    /** The parameters fit a function type, but the result does not. */
    RESULT
  }
}
