package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.internal.lang.immutant.syntax.ImmutantError;
import dev.laboras.source.Span;

/** The nodes whose value is a number. One class for each operator spares a dispatch. */
abstract class Arithmetic extends Node {
  Arithmetic(Span span) {
    super(span);
  }

  @Override
  abstract double number(Machine machine, int frame);

  @Override
  double evaluate(Machine machine, int frame) {
    return machine.encode(number(machine, frame));
  }

  static final class Negate extends Arithmetic {
    private final Node operand;

    Negate(Span span, Node operand) {
      super(span);
      this.operand = operand;
    }

    @Override
    double number(Machine machine, int frame) {
      return -operand.number(machine, frame);
    }
  }

  abstract static class Binary extends Arithmetic {
    final Node left;
    final Node right;

    Binary(Span span, Node left, Node right) {
      super(span);
      this.left = left;
      this.right = right;
    }

    final double nonZero(double divisor) {
      if (divisor == 0) {
        throw new Failure(ImmutantError.DIVISION_BY_ZERO.at(span));
      }
      return divisor;
    }
  }

  static final class Subtract extends Binary {
    Subtract(Span span, Node left, Node right) {
      super(span, left, right);
    }

    @Override
    double number(Machine machine, int frame) {
      return left.operand(machine, frame) - right.operand(machine, frame);
    }

    @Override
    double evaluate(Machine machine, int frame) {
      return machine.encode(number(machine, frame));
    }
  }

  static final class Multiply extends Binary {
    Multiply(Span span, Node left, Node right) {
      super(span, left, right);
    }

    @Override
    double number(Machine machine, int frame) {
      return left.operand(machine, frame) * right.operand(machine, frame);
    }
  }

  static final class Divide extends Binary {
    Divide(Span span, Node left, Node right) {
      super(span, left, right);
    }

    @Override
    double number(Machine machine, int frame) {
      return operand(left, machine, frame) / nonZero(operand(right, machine, frame));
    }

    private static double operand(Node node, Machine machine, int frame) {
      double value = node.evaluate(machine, frame);
      if (Double.isNaN(value) && !(machine.boxed instanceof Double)) {
        String found = "this is " + Values.describe(machine.boxed);
        throw new Failure(
            ImmutantError.DIVISION_OF_NON_NUMBERS.at(node.span).withNote(null, found));
      }
      return value;
    }
  }

  static final class Remainder extends Binary {
    Remainder(Span span, Node left, Node right) {
      super(span, left, right);
    }

    @Override
    double number(Machine machine, int frame) {
      double dividend = left.operand(machine, frame);
      double divisor = nonZero(right.operand(machine, frame));
      // Whole numbers are the rule, and the processor divides them many times faster.
      return isWhole(dividend) && isWhole(divisor)
          ? (double) ((long) dividend % (long) divisor)
          : dividend % divisor;
    }

    private static boolean isWhole(double number) {
      return number == (double) (long) number && number < 0x1p63;
    }
  }
}
