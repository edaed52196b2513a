package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.internal.lang.immutant.syntax.ImmutantError;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;

/** {@code +}, the one operator that takes both numbers and strings. */
final class Add extends Node {
  private final Node left;
  private final Node right;

  Add(Span span, Node left, Node right) {
    super(span);
    this.left = left;
    this.right = right;
  }

  @Override
  double evaluate(Machine machine, int frame) {
    double a = left.peek(machine, frame);
    if (Double.isNaN(a)) {
      a = left.evaluate(machine, frame);
    }
    if (Double.isNaN(a)) {
      return addObjects(machine, machine.boxed, right.value(machine, frame));
    }
    double b = right.peek(machine, frame);
    if (Double.isNaN(b)) {
      b = right.evaluate(machine, frame);
    }
    double sum = a + b;
    return Double.isNaN(sum) ? addObjects(machine, a, machine.decode(b)) : sum;
  }

  private double addObjects(Machine machine, Object a, Object b) {
    if (a instanceof String first && b instanceof String second) {
      return machine.box(first.concat(second));
    } else if (a instanceof Double first && b instanceof Double second) {
      return machine.encode(first + second);
    }
    Diagnostic error =
        ImmutantError.MIXED_ADDITION
            .at(span)
            .withNote(
                null, "the left is " + Values.describe(a) + "; the right is " + Values.describe(b));
    boolean hasString = a instanceof String || b instanceof String;
    throw new Failure(hasString ? error.withHelp("convert one with toString or toNumber") : error);
  }
}
