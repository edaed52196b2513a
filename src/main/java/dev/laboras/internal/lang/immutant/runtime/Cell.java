package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A variable that lives outside the stack and knows its own rules: a global, or a local that a
 * function captures, that is passed by reference, or whose use must be checked as the program runs.
 */
final class Cell {
  /** What may be done with a variable. */
  enum Kind {
    /** Its declaration has not run yet. */
    UNDECLARED,
    /** A constant that a declaration may replace. */
    BUILT_IN,
    FUNCTION,
    IMMUTABLE,
    /** Counts as immutable until it is assigned, so that a pure inner function may read it. */
    PARAMETER,
    MUTABLE
  }

  Kind kind = Kind.UNDECLARED;
  double number = Double.NaN;

  /** The value when {@link #number} is NaN, or null while there is none. */
  @Nullable Object object;

  private @Nullable Span declaration;

  static Cell builtIn(Object value) {
    Cell cell = new Cell();
    cell.kind = Kind.BUILT_IN;
    if (value instanceof Double constant) {
      cell.number = constant;
    } else {
      cell.object = value;
    }
    return cell;
  }

  static Cell parameter(Machine machine, double value) {
    Cell cell = new Cell();
    cell.kind = Kind.PARAMETER;
    cell.set(machine, value);
    return cell;
  }

  boolean isDeclared() {
    return kind != Kind.UNDECLARED && kind != Kind.BUILT_IN;
  }

  boolean hasValue() {
    return !Double.isNaN(number) || object != null;
  }

  void declare(Kind declared, Span place) {
    kind = declared;
    declaration = place;
    number = Double.NaN;
    object = null;
  }

  void set(Machine machine, double value) {
    number = value;
    if (Double.isNaN(value)) {
      object = machine.boxed;
    }
  }

  /** Returns {@code error} with a note that shows this variable's declaration. */
  Diagnostic explain(Diagnostic error) {
    return declaration == null
        ? error
        : error.withNote(declaration, "'" + declaration.text() + "' is declared here");
  }
}
