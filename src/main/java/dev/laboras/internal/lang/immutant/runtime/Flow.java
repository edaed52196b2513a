package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that decide what runs next. After a {@code return} each hands the result on as its own
 * value, until the call is reached.
 */
final class Flow {
  private Flow() {}

  static final class Sequence extends Node {
    private final Node[] steps;

    Sequence(Span span, Node[] steps) {
      super(span);
      this.steps = steps;
    }

    @Override
    double evaluate(Machine machine, int frame) {
      double value = Machine.DONE;
      for (Node step : steps) {
        value = step.evaluate(machine, frame);
        if (machine.returning) {
          break;
        }
      }
      return value;
    }
  }

  static final class If extends Node {
    private final Node condition;
    private final Node then;
    private final @Nullable Node otherwise;

    If(Span span, Node condition, Node then, @Nullable Node otherwise) {
      super(span);
      this.condition = condition;
      this.then = then;
      this.otherwise = otherwise;
    }

    /** Walks a chain of {@code else if} in a loop, so that its length costs no stack. */
    @Override
    double evaluate(Machine machine, int frame) {
      If branch = this;
      while (!branch.condition.test(machine, frame)) {
        Node rest = branch.otherwise;
        if (!(rest instanceof If next)) {
          return rest == null ? Machine.DONE : rest.evaluate(machine, frame);
        }
        branch = next;
      }
      return branch.then.evaluate(machine, frame);
    }
  }

  static final class While extends Node {
    private final Node condition;
    private final Node body;

    While(Span span, Node condition, Node body) {
      super(span);
      this.condition = condition;
      this.body = body;
    }

    @Override
    double evaluate(Machine machine, int frame) {
      while (condition.test(machine, frame)) {
        double value = body.evaluate(machine, frame);
        if (machine.returning) {
          return value;
        }
        machine.stopIfInterrupted(condition.span);
      }
      return Machine.DONE;
    }
  }

  static final class Return extends Node {
    private final Node result;

    Return(Span span, Node result) {
      super(span);
      this.result = result;
    }

    @Override
    double evaluate(Machine machine, int frame) {
      double value = result.evaluate(machine, frame);
      machine.returning = true;
      return value;
    }
  }

  /** A mistake that is seen before the run, but is an error only if the program gets to it. */
  static final class Fail extends Node {
    private final Diagnostic error;

    Fail(Span span, Diagnostic error) {
      super(span);
      this.error = error;
    }

    @Override
    double evaluate(Machine machine, int frame) {
      throw new Failure(error);
    }
  }
}
