package dev.laboras.cil.internal.model;

import dev.laboras.cil.signature.PrimitiveType;
import org.jspecify.annotations.Nullable;

/** How boxed Java values stand for the values of primitive types. */
public final class Values {
  private Values() {}

  /** Returns the type that a value has when nothing says otherwise. */
  public static PrimitiveType typeOf(Object value) {
    for (PrimitiveType type : PrimitiveType.values()) {
      if (fits(type, value)) {
        return type;
      }
    }
    throw new IllegalArgumentException(
        "a " + value.getClass().getName() + " is no primitive value");
  }

  public static boolean fits(PrimitiveType type, @Nullable Object value) {
    return switch (type) {
      case BOOLEAN -> value instanceof Boolean;
      case CHAR -> value instanceof Character;
      case INT8, UINT8 -> value instanceof Byte;
      case INT16, UINT16 -> value instanceof Short;
      case INT32, UINT32 -> value instanceof Integer;
      case INT64, UINT64 -> value instanceof Long;
      case FLOAT32 -> value instanceof Float;
      case FLOAT64 -> value instanceof Double;
      case STRING -> value instanceof String;
      case OBJECT -> value == null;
      default -> false;
    };
  }

  /** Returns the value of a type of fixed size that has these low bits. */
  public static Object fromBits(PrimitiveType type, long bits) {
    return switch (type) {
      case BOOLEAN -> bits != 0;
      case CHAR -> (char) bits;
      case INT8, UINT8 -> (byte) bits;
      case INT16, UINT16 -> (short) bits;
      case INT32, UINT32 -> (int) bits;
      case FLOAT32 -> Float.intBitsToFloat((int) bits);
      case FLOAT64 -> Double.longBitsToDouble(bits);
      default -> bits;
    };
  }

  public static long toBits(Object value) {
    if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    } else if (value instanceof Character character) {
      return character;
    } else if (value instanceof Float single) {
      return Float.floatToRawIntBits(single);
    } else if (value instanceof Double real) {
      return Double.doubleToRawLongBits(real);
    }
    return ((Number) value).longValue();
  }
}
