package dev.laboras.internal.types;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.Definition;
import dev.laboras.cil.attribute.CustomAttribute;
import dev.laboras.cil.member.Constant;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A constant of a library.
 *
 * @param value as in the bound tree (a Boolean, Long, Double, String or null), or a BigDecimal
 */
public record KnownValue(Type type, @Nullable Object value) {
  /** Reads the constant of something declared with the type {@code declared}. */
  static KnownValue of(TypeSystem types, Constant constant, Type declared) {
    Object raw = constant.value();
    if (raw == null) {
      return new KnownValue(declared, null);
    }
    Type own = types.system(constant.type().systemName());
    Type type = declared.isEnum() ? declared : own;
    if (raw instanceof Float || raw instanceof Double) {
      return new KnownValue(type, ((Number) raw).doubleValue());
    }
    if (raw instanceof Number number) {
      return new KnownValue(type, requireNonNull(own.primitive()).wrap(number.longValue()));
    }
    return new KnownValue(
        type, raw instanceof Character character ? (Object) (long) character : raw);
  }

  /** Reads a decimal, which metadata has no constants for: scale, sign, then three words. */
  static @Nullable KnownValue ofDecimal(TypeSystem types, Definition owner) {
    CustomAttribute attribute =
        owner.findAttribute(CompilerServices.NAMESPACE, "DecimalConstantAttribute");
    if (attribute == null) {
      return null;
    }
    List<Long> parts =
        attribute.decode().fixed().stream()
            .map(part -> part.value() instanceof Number number ? number.longValue() : 0L)
            .toList();
    BigInteger digits = BigInteger.ZERO;
    for (long word : parts.subList(2, parts.size())) {
      digits = digits.shiftLeft(Integer.SIZE).or(BigInteger.valueOf(Primitive.UINT32.wrap(word)));
    }
    return new KnownValue(
        types.system("Decimal"),
        new BigDecimal(parts.get(1) == 0 ? digits : digits.negate(), parts.get(0).intValue()));
  }
}
