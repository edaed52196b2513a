package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.source.Span;

/** The nodes whose value is a boolean. */
abstract class Condition extends Node {
  Condition(Span span) {
    super(span);
  }

  @Override
  abstract boolean test(Machine machine, int frame);

  @Override
  final double evaluate(Machine machine, int frame) {
    return machine.box(test(machine, frame));
  }

  static final class Not extends Condition {
    private final Node operand;

    Not(Span span, Node operand) {
      super(span);
      this.operand = operand;
    }

    @Override
    boolean test(Machine machine, int frame) {
      return !operand.test(machine, frame);
    }
  }

  /** {@code &&} and {@code ||}, which skip the right operand when the left is {@code decisive}. */
  static final class ShortCircuit extends Condition {
    private final Node left;
    private final Node right;
    private final boolean decisive;

    ShortCircuit(Span span, Node left, Node right, boolean decisive) {
      super(span);
      this.left = left;
      this.right = right;
      this.decisive = decisive;
    }

    @Override
    boolean test(Machine machine, int frame) {
      return left.test(machine, frame) == decisive ? decisive : right.test(machine, frame);
    }
  }

  static final class Equality extends Condition {
    private final Node left;
    private final Node right;
    private final boolean whenEqual;

    Equality(Span span, Node left, Node right, boolean whenEqual) {
      super(span);
      this.left = left;
      this.right = right;
      this.whenEqual = whenEqual;
    }

    @Override
    boolean test(Machine machine, int frame) {
      double a = left.evaluate(machine, frame);
      boolean equal =
          Double.isNaN(a)
              ? Values.equal(machine.boxed, right.value(machine, frame))
              : a == right.evaluate(machine, frame);
      return equal == whenEqual;
    }
  }

  /** An ordering of two numbers, given by its answer to each way that they can lie. */
  static final class Comparison extends Condition {
    private final Node left;
    private final Node right;
    private final boolean whenLess;
    private final boolean whenEqual;

    Comparison(Span span, Node left, Node right, boolean whenLess, boolean whenEqual) {
      super(span);
      this.left = left;
      this.right = right;
      this.whenLess = whenLess;
      this.whenEqual = whenEqual;
    }

    @Override
    boolean test(Machine machine, int frame) {
      double a = left.operand(machine, frame);
      double b = right.operand(machine, frame);
      return a < b ? whenLess : a > b ? !whenLess : whenEqual && a == b;
    }
  }
}
