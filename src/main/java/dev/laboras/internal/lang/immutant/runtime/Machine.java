package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.internal.lang.immutant.syntax.ImmutantError;
import dev.laboras.source.Span;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The registers and the stack of one run.
 *
 * <p>Values travel as a {@code double}, so that numbers are never allocated. NaN says "look in
 * {@link #boxed}", which holds every other value, and a real NaN too. A slot of the stack is such a
 * pair: an element of {@link #numbers} and, if that is NaN, the one beside it in {@link #objects}.
 */
final class Machine {
  /** What a statement evaluates to. Nothing reads it. */
  static final double DONE = 0;

  /** Also bounds the Java stack, as each {@link Call} takes slots for the nodes around it. */
  private static final int MAX_SLOTS = 4_000_000;

  final Console console;
  private final Thread thread = Thread.currentThread();

  double[] numbers = new double[256];

  /** Null in the slot of a variable that has no value yet. */
  @Nullable Object[] objects = new Object[256];

  Object boxed = Values.NULL;

  /** Set from a {@code return} until its call takes the result, so no exception is needed. */
  boolean returning;

  Machine(Console console) {
    this.console = console;
  }

  /** Encodes a value that is known not to be a number. */
  double box(Object value) {
    boxed = value;
    return Double.NaN;
  }

  double encode(double number) {
    return Double.isNaN(number) ? box(number) : number;
  }

  double encodeAny(Object value) {
    return value instanceof Double number ? encode(number) : box(value);
  }

  /** Returns the value that was evaluated last, given the {@code double} that it came as. */
  Object decode(double value) {
    return Double.isNaN(value) ? boxed : Double.valueOf(value);
  }

  void store(int index, double value) {
    numbers[index] = value;
    if (Double.isNaN(value)) {
      objects[index] = boxed;
    }
  }

  Cell cell(int index) {
    return (Cell) Objects.requireNonNull(objects[index]);
  }

  /** Makes the stack at least {@code size} slots long. */
  void reserve(int size, Span place) {
    if (size > numbers.length) {
      grow(size, place);
    }
  }

  private void grow(int size, Span place) {
    if (size > MAX_SLOTS) {
      throw new Failure(
          ImmutantError.RUNAWAY_RECURSION
              .at(place)
              .withHelp("check that the recursion ends, or use a 'while' loop"));
    }
    numbers = Arrays.copyOf(numbers, Math.min(size * 2, MAX_SLOTS));
    objects = Arrays.copyOf(objects, numbers.length);
  }

  /** Loops and calls ask, so that no program runs on for long after an interrupt. */
  void stopIfInterrupted(Span place) {
    if (thread.isInterrupted()) {
      throw interruption(place);
    }
  }

  static Failure interruption(Span place) {
    return new Failure(ImmutantError.INTERRUPTED.at(place));
  }
}
