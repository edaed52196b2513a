package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.internal.lang.immutant.runtime.Cell.Kind;
import dev.laboras.internal.lang.immutant.syntax.ImmutantError;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import org.jspecify.annotations.Nullable;

/** The nodes for variables in cells. They enforce declaration, immutability and purity. */
abstract class CellAccess extends Node {
  /**
   * Where a cell is found.
   *
   * @param name the name, as written at this use
   * @param scope the names around it
   * @param global the cell itself, or null for a local
   * @param slot the slot of the frame that holds a local's cell
   * @param guarded whether a pure function is reaching outside itself
   */
  record Place(Span name, Scope scope, @Nullable Cell global, int slot, boolean guarded) {}

  private final Scope scope;
  private final @Nullable Cell global;
  private final int slot;
  final boolean guarded;

  CellAccess(Place place, boolean reads) {
    super(place.name(), reads && !place.guarded() ? place.global() : null, -1);
    scope = place.scope();
    global = place.global();
    slot = place.slot();
    guarded = place.guarded();
  }

  final Cell cell(Machine machine, int frame) {
    return global != null ? global : machine.cell(frame + slot);
  }

  final boolean isGlobalFunction() {
    return global != null && global.kind == Kind.FUNCTION;
  }

  final Failure fail(ImmutantError error, Cell cell) {
    return new Failure(cell.explain(error.at(span, span.text())));
  }

  final Failure undefined() {
    Diagnostic error = ImmutantError.UNDEFINED_VARIABLE.at(span, span.text());
    for (String help : scope.didYouMean(span.text())) {
      error = error.withHelp(help);
    }
    return new Failure(error);
  }

  final Failure impurity(String action, Cell cell) {
    Diagnostic error = cell.explain(ImmutantError.IMPURITY.at(span, action, span.text()));
    return new Failure(error.withHelp("pass it as an argument, or declare the function 'impure'"));
  }

  static final class Read extends CellAccess {
    Read(Place place) {
      super(place, true);
    }

    @Override
    double evaluate(Machine machine, int frame) {
      Cell cell = cell(machine, frame);
      if (guarded && cell.kind == Kind.MUTABLE) {
        throw impurity("use outer mutable variable", cell);
      }
      double number = cell.number;
      if (!Double.isNaN(number)) {
        return number;
      }
      Object object = cell.object;
      if (object == null) {
        throw cell.isDeclared() ? fail(ImmutantError.NO_VALUE, cell) : undefined();
      }
      return machine.box(object);
    }

    @Override
    Cell reference(Machine machine, int frame) {
      Cell cell = cell(machine, frame);
      if (cell.kind == Kind.IMMUTABLE) {
        Diagnostic error = cell.explain(ImmutantError.IMMUTABLE_ARGUMENT.at(span));
        throw new Failure(error.withHelp("write (" + span.text() + ") to pass a copy"));
      }
      return cell.kind == Kind.MUTABLE || cell.kind == Kind.PARAMETER
          ? cell
          : super.reference(machine, frame);
    }
  }

  static final class Write extends CellAccess {
    private final Node source;

    Write(Place place, Node source) {
      super(place, false);
      this.source = source;
    }

    @Override
    double evaluate(Machine machine, int frame) {
      double value = source.evaluate(machine, frame);
      Cell cell = cell(machine, frame);
      if (guarded || cell.kind != Kind.MUTABLE) {
        permit(cell);
      }
      cell.set(machine, value);
      return value;
    }

    private void permit(Cell cell) {
      boolean variable = cell.kind == Kind.MUTABLE || cell.kind == Kind.PARAMETER;
      if (cell.kind == Kind.UNDECLARED) {
        throw undefined();
      } else if (!variable && cell.hasValue()) {
        throw fail(ImmutantError.ASSIGNED_CONSTANT, cell);
      } else if (guarded) {
        throw impurity("assign outer variable", cell);
      } else if (variable) {
        cell.kind = Kind.MUTABLE;
      }
    }
  }

  static final class Declare extends CellAccess {
    private final Kind kind;
    private final @Nullable Node initializer;

    Declare(Place place, Kind kind, @Nullable Node initializer) {
      super(place, false);
      this.kind = kind;
      this.initializer = initializer;
    }

    @Override
    double evaluate(Machine machine, int frame) {
      Cell cell = cell(machine, frame);
      if (cell.isDeclared()) {
        throw fail(ImmutantError.ALREADY_DEFINED, cell);
      }
      double value = initializer == null ? Machine.DONE : initializer.evaluate(machine, frame);
      cell.declare(kind, span);
      if (initializer != null) {
        cell.set(machine, value);
      }
      return Machine.DONE;
    }
  }
}
