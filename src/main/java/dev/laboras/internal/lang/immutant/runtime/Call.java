package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.internal.lang.immutant.syntax.ImmutantError;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import org.jspecify.annotations.Nullable;

/** A call. The arguments are evaluated straight into the callee's frame. */
final class Call extends Node {
  /** Keeps the deepest recursion to two million nodes, which a worker's stack holds easily. */
  private static final int SLOTS_PER_NODE = 2;

  private static final int SMALLEST_FRAME = 16;

  private final Node callee;
  private final Node[] arguments;
  private final int calleeOffset;
  private final boolean inPureFunction;

  /** A declared global function never changes, so it is looked up and checked only once. */
  private @Nullable Closure fixedTarget;

  Call(Span span, Node callee, Node[] arguments, int calleeOffset, boolean inPureFunction) {
    super(span);
    this.callee = callee;
    this.arguments = arguments;
    this.calleeOffset = calleeOffset;
    this.inPureFunction = inPureFunction;
  }

  /**
   * Returns where in its caller's frame a callee's may start, for a call {@code depth} nodes deep.
   */
  static int calleeOffset(int firstFreeSlot, int depth) {
    return Math.max(firstFreeSlot, Math.max(depth * SLOTS_PER_NODE, SMALLEST_FRAME));
  }

  @Override
  double evaluate(Machine machine, int frame) {
    Closure function = fixedTarget;
    return function != null ? call(function, machine, frame) : findAndCall(machine, frame);
  }

  private double findAndCall(Machine machine, int frame) {
    Callable target = checked(callee.value(machine, frame));
    if (target instanceof Closure function) {
      if (callee instanceof CellAccess.Read name && name.isGlobalFunction()) {
        fixedTarget = function;
      }
      return call(function, machine, frame);
    }
    return machine.encodeAny(((Builtin) target).apply(machine, frame, arguments, span));
  }

  private double call(Closure function, Machine machine, int frame) {
    int calleeFrame = frame + calleeOffset;
    machine.reserve(calleeFrame + function.frameSize, span);
    if (function.takesOneValue) {
      machine.store(calleeFrame, arguments[0].evaluate(machine, frame));
    } else {
      pass(function, machine, frame);
    }
    machine.stopIfInterrupted(span);
    double result = function.body.evaluate(machine, calleeFrame);
    machine.returning = false;
    return result;
  }

  private void pass(Closure function, Machine machine, int frame) {
    int index = frame + calleeOffset;
    for (Node argument : arguments) {
      if (function.pure) {
        machine.store(index++, argument.evaluate(machine, frame));
      } else {
        Cell variable = argument.reference(machine, frame);
        machine.objects[index++] = variable;
      }
    }
    for (Cell variable : function.captured) {
      machine.objects[index++] = variable;
    }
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
}
