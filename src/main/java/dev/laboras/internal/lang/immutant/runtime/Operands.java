package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.internal.lang.immutant.syntax.Statement;
import dev.laboras.source.Span;

/** The nodes that only supply a value. */
final class Operands {
  private Operands() {}

  static final class Constant extends Node {
    Constant(Span span, double number) {
      super(span, Cell.builtIn(number), -1);
    }

    @Override
    double evaluate(Machine machine, int frame) {
      return peek(machine, frame);
    }
  }

  /** A constant that is not a number. */
  static final class Literal extends Node {
    private final Object value;

    Literal(Span span, Object value) {
      super(span);
      this.value = value;
    }

    @Override
    double evaluate(Machine machine, int frame) {
      return machine.box(value);
    }
  }

  /** A variable in parentheses, which is passed by value even to an impure function. */
  static final class Copy extends Node {
    private final Node variable;

    Copy(Span span, Node variable) {
      super(span);
      this.variable = variable;
    }

    @Override
    double evaluate(Machine machine, int frame) {
      return variable.evaluate(machine, frame);
    }
  }

  /** Makes a function's value, out of its code and the cells that it captures from this frame. */
  static final class MakeClosure extends Node {
    private final Statement.Function syntax;
    private final int frameSize;
    private final Node body;
    private final int[] capturedSlots;

    MakeClosure(Statement.Function syntax, int frameSize, Node body, int[] capturedSlots) {
      super(syntax.span());
      this.syntax = syntax;
      this.frameSize = frameSize;
      this.body = body;
      this.capturedSlots = capturedSlots;
    }

    @Override
    double evaluate(Machine machine, int frame) {
      Cell[] captured = new Cell[capturedSlots.length];
      for (int i = 0; i < captured.length; i++) {
        captured[i] = machine.cell(frame + capturedSlots[i]);
      }
      return machine.box(new Closure(syntax, frameSize, body, captured));
    }
  }
}
