package dev.laboras.cil.member;

import dev.laboras.cil.internal.model.Values;
import dev.laboras.cil.signature.PrimitiveType;
import org.jspecify.annotations.Nullable;

/**
 * The value of a literal field, or the default of a parameter or property.
 *
 * @param value a Boolean, Character, Byte, Short, Integer, Long, Float, Double or String of the
 *     type's size (an unsigned value keeps its bits), or null with the type {@code OBJECT}
 */
public record Constant(PrimitiveType type, @Nullable Object value) {
  /** The null reference. */
  public static final Constant NULL = new Constant(PrimitiveType.OBJECT, null);

  /** Checks that the value fits the type. */
  public Constant {
    if (!Values.fits(type, value)) {
      throw new IllegalArgumentException(value + " is not a constant of type " + type);
    }
  }

  /** Returns the constant for a boxed Java value or a string; integers are taken as signed. */
  public static Constant of(Object value) {
    return new Constant(Values.typeOf(value), value);
  }
}
