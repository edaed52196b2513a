package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.internal.lang.immutant.syntax.ImmutantError;
import dev.laboras.source.Span;

/**
 * An executable piece of a program. A caller that needs a number or a truth asks for just that, and
 * the nodes that make one override the method to skip {@link Machine}'s encoding.
 */
abstract class Node {
  final Span span;

  Node(Span span) {
    this.span = span;
  }

  /** Runs this node and returns its value, encoded as {@link Machine} describes. */
  abstract double evaluate(Machine machine);

  /** Evaluates an operand that must be a number. Here NaN is only NaN. */
  double number(Machine machine) {
    double value = evaluate(machine);
    return Double.isNaN(value) ? boxedNumber(machine) : value;
  }

  /** Evaluates an operand that must be a boolean. */
  boolean test(Machine machine) {
    Object value = value(machine);
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw wrongType("boolean", value);
  }

  /** Evaluates an argument of an impure function, which receives variables and not values. */
  Cell reference(Machine machine) {
    return Cell.parameter(machine, evaluate(machine));
  }

  final Object value(Machine machine) {
    return machine.decode(evaluate(machine));
  }

  final double boxedNumber(Machine machine) {
    if (machine.boxed instanceof Double number) {
      return number;
    }
    throw wrongType("number", machine.boxed);
  }

  final Failure wrongType(String expected, Object found) {
    return new Failure(
        ImmutantError.WRONG_TYPE
            .at(span, expected)
            .withNote(null, "this is " + Values.describe(found)));
  }
}
