package dev.laboras.cil.attribute;

import dev.laboras.cil.internal.model.Values;
import dev.laboras.cil.member.Constant;
import org.jspecify.annotations.Nullable;

/**
 * A value in a custom attribute.
 *
 * @param value by type: a primitive as {@link Constant} has it; a string; a type's name as
 *     reflection spells it; an enum's number; a list of arguments for an array; an argument for a
 *     boxed value. A string, type or array may be null.
 */
public record Argument(ArgumentType type, @Nullable Object value) {
  /** Returns the argument for a boxed Java value or a string; integers are taken as signed. */
  public static Argument of(Object value) {
    return new Argument(new ArgumentType.Primitive(Values.typeOf(value)), value);
  }
}
