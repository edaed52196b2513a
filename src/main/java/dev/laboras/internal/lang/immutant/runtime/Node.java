package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.internal.lang.immutant.syntax.ImmutantError;
import dev.laboras.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * An executable piece of a program. A caller that needs a number or a truth asks for just that, and
 * the nodes that make one override the method to skip {@link Machine}'s encoding.
 */
abstract class Node {
  final Span span;

  /** Where a constant or a variable keeps its number: a cell, or else a slot, or else neither. */
  private final @Nullable Cell home;

  private final int homeSlot;

  Node(Span span) {
    this(span, null, -1);
  }

  Node(Span span, @Nullable Cell home, int homeSlot) {
    this.span = span;
    this.home = home;
    this.homeSlot = homeSlot;
  }

  /** Returns the number that this node merely holds, else NaN. Most operands need no more. */
  final double peek(Machine machine, int frame) {
    return homeSlot >= 0 ? machine.numbers[frame + homeSlot] : peekAtCell();
  }

  private double peekAtCell() {
    return home == null ? Double.NaN : home.number;
  }

  /** As {@link #number}, but spares the virtual call where a peek will do. */
  final double operand(Machine machine, int frame) {
    double number = peek(machine, frame);
    return Double.isNaN(number) ? number(machine, frame) : number;
  }

  /** Runs this node and returns its value, encoded as {@link Machine} describes. */
  abstract double evaluate(Machine machine, int frame);

  /** Evaluates an operand that must be a number. Here NaN is only NaN. */
  double number(Machine machine, int frame) {
    double value = evaluate(machine, frame);
    return Double.isNaN(value) ? boxedNumber(machine) : value;
  }

  /** Evaluates an operand that must be a boolean. */
  boolean test(Machine machine, int frame) {
    Object value = value(machine, frame);
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw wrongType("boolean", value);
  }

  /** Evaluates an argument of an impure function, which receives variables and not values. */
  Cell reference(Machine machine, int frame) {
    return Cell.parameter(machine, evaluate(machine, frame));
  }

  final Object value(Machine machine, int frame) {
    return machine.decode(evaluate(machine, frame));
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
