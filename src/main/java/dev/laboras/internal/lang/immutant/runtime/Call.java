package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.internal.lang.immutant.syntax.ImmutantError;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;

/** A call. The arguments are evaluated straight into the callee's frame. */
final class Call extends Node {
  /** As many nested nodes as a worker's stack holds with room to spare. */
  private static final int MAX_DEPTH = 2_000_000;

  /** Every call counts at least this deep, which stops a plain recursion at 100,000 calls. */
  private static final int LEAST_DEPTH = 20;

  private final Node callee;
  private final Node[] arguments;
  private final int firstFreeSlot;
  private final int depth;
  private final boolean inPureFunction;

  /** {@code depth} is the number of nodes between this one and its function's body. */
  Call(
      Span span,
      Node callee,
      Node[] arguments,
      int firstFreeSlot,
      int depth,
      boolean inPureFunction) {
    super(span);
    this.callee = callee;
    this.arguments = arguments;
    this.firstFreeSlot = firstFreeSlot;
    this.depth = Math.max(depth, LEAST_DEPTH);
    this.inPureFunction = inPureFunction;
  }

  @Override
  double evaluate(Machine machine) {
    Object target = callee.value(machine);
    if (!(target instanceof Closure function)
        || function.parameterCount != arguments.length
        || (inPureFunction && !function.pure)) {
      return machine.encodeAny(((Builtin) checked(target)).apply(machine, arguments, span));
    }
    int caller = machine.base;
    int frame = caller + firstFreeSlot;
    machine.reserve(frame + function.frameSize, span);
    for (int i = 0; i < arguments.length; i++) {
      if (function.pure) {
        machine.store(frame + i, arguments[i].evaluate(machine));
      } else {
        Cell variable = arguments[i].reference(machine);
        machine.objects[frame + i] = variable;
      }
    }
    Cell[] captured = function.captured;
    if (captured.length != 0) {
      System.arraycopy(captured, 0, machine.objects, frame + arguments.length, captured.length);
    }
    machine.stopIfInterrupted(span);
    machine.depth += depth;
    if (machine.depth > MAX_DEPTH) {
      throw runaway();
    }
    machine.base = frame;
    double result = function.body.evaluate(machine);
    machine.base = caller;
    machine.depth -= depth;
    if (!machine.returning) {
      return machine.box(Values.NULL);
    }
    machine.returning = false;
    return result;
  }

  /** Returns the target if this call may call it. */
  private Callable checked(Object target) {
    if (!(target instanceof Callable function)) {
      Diagnostic error = ImmutantError.NOT_A_FUNCTION.at(callee.span);
      throw new Failure(error.withNote(null, "this is " + Values.describe(target)));
    } else if (inPureFunction && !function.isPure()) {
      Diagnostic error =
          ImmutantError.IMPURITY.at(span, "call impure function", function.spelling());
      throw new Failure(error.withHelp("declare the calling function 'impure'"));
    } else if (!function.takes(arguments.length)) {
      String takes = "'" + function.spelling() + "' takes " + function.arity();
      throw new Failure(
          ImmutantError.ARGUMENT_COUNT
              .at(span)
              .withNote(null, takes + ", and is given " + arguments.length));
    }
    return function;
  }

  private Failure runaway() {
    Diagnostic error = ImmutantError.RUNAWAY_RECURSION.at(span);
    return new Failure(error.withHelp("check that the recursion ends, or use a 'while' loop"));
  }
}
