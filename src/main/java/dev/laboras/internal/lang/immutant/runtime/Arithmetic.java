package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.internal.lang.immutant.syntax.ImmutantError;
import dev.laboras.source.Span;

/** The nodes whose value is a number. One class for each operator spares a dispatch. */
abstract class Arithmetic extends Node {
  Arithmetic(Span span) {
    super(span);
  }

  @Override
  abstract double number(Machine machine);

  @Override
  double evaluate(Machine machine) {
    return machine.encode(number(machine));
  }

  static final class Constant extends Arithmetic {
    private final double number;

    Constant(Span span, double number) {
      super(span);
      this.number = number;
    }

    @Override
    double number(Machine machine) {
      return number;
    }

    @Override
    double evaluate(Machine machine) {
      return number;
    }
  }

  static final class Negate extends Arithmetic {
    private final Node operand;

    Negate(Span span, Node operand) {
      super(span);
      this.operand = operand;
    }

    @Override
    double number(Machine machine) {
      return -operand.number(machine);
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
    double number(Machine machine) {
      return left.number(machine) - right.number(machine);
    }

    @Override
    double evaluate(Machine machine) {
      return machine.encode(number(machine));
    }
  }

  static final class Multiply extends Binary {
    Multiply(Span span, Node left, Node right) {
      super(span, left, right);
    }

    @Override
    double number(Machine machine) {
      return left.number(machine) * right.number(machine);
    }
  }

  static final class Divide extends Binary {
    Divide(Span span, Node left, Node right) {
      super(span, left, right);
    }

    @Override
    double number(Machine machine) {
      return operand(left, machine) / nonZero(operand(right, machine));
    }

    private static double operand(Node node, Machine machine) {
      double value = node.evaluate(machine);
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
    double number(Machine machine) {
      double dividend = left.number(machine);
      double divisor = nonZero(right.number(machine));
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
