package dev.laboras.cil.code;

import dev.laboras.cil.signature.TypeSignature;
import org.jspecify.annotations.Nullable;

/**
 * A protected range and its handler. Ends are exclusive.
 *
 * @param catchType the type that a {@code CATCH} handler takes, else null
 * @param filterStart where the test of a {@code FILTER} handler starts, else null
 */
public record ExceptionHandler(
    Kind kind,
    Label tryStart,
    Label tryEnd,
    Label handlerStart,
    Label handlerEnd,
    @Nullable TypeSignature catchType,
    @Nullable Label filterStart) {

  /** When a handler runs. */
  public enum Kind {
    CATCH,
    FILTER,
    FINALLY,
    FAULT
  }

  /** Checks that the handler has what its kind needs. */
  public ExceptionHandler {
    if ((kind == Kind.CATCH) != (catchType != null)
        || (kind == Kind.FILTER) != (filterStart != null)) {
      throw new IllegalArgumentException("only a catch has a type, and only a filter a test");
    }
  }

  /** Returns a handler for exceptions of one type. */
  public static ExceptionHandler ofCatch(
      Label tryStart, Label tryEnd, Label start, Label end, TypeSignature type) {
    return new ExceptionHandler(Kind.CATCH, tryStart, tryEnd, start, end, type, null);
  }

  /** Returns a handler for the exceptions that the code at {@code filter} accepts. */
  public static ExceptionHandler ofFilter(
      Label tryStart, Label tryEnd, Label filter, Label start, Label end) {
    return new ExceptionHandler(Kind.FILTER, tryStart, tryEnd, start, end, null, filter);
  }

  /** Returns a handler that runs however the range is left. */
  public static ExceptionHandler ofFinally(Label tryStart, Label tryEnd, Label start, Label end) {
    return new ExceptionHandler(Kind.FINALLY, tryStart, tryEnd, start, end, null, null);
  }

  /** Returns a handler that runs when an exception leaves the range. */
  public static ExceptionHandler ofFault(Label tryStart, Label tryEnd, Label start, Label end) {
    return new ExceptionHandler(Kind.FAULT, tryStart, tryEnd, start, end, null, null);
  }
}
