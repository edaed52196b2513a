package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.internal.lang.immutant.syntax.ImmutantError;
import dev.laboras.source.Span;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * How values print and convert. A value is a {@code Double}, a {@code String}, a {@code Boolean}, a
 * {@link Callable} or {@link #NULL}.
 */
final class Values {
  /** The result of a function that returns nothing. */
  static final Object NULL = new Object();

  private static final int DECIMALS = 6;
  private static final double EXACT_INTEGERS = 0x1p53;
  private static final int QUOTED_LENGTH = 40;

  private Values() {}

  static String typeOf(Object value) {
    if (value instanceof Double) {
      return "number";
    } else if (value instanceof String) {
      return "string";
    } else if (value instanceof Boolean) {
      return "boolean";
    }
    return value instanceof Callable ? "function" : "null";
  }

  /** Returns the type of a value as a sentence names it. */
  static String describe(Object value) {
    return value == NULL
        ? "null, the result of a function that returns nothing"
        : "a " + typeOf(value);
  }

  static boolean equal(Object left, Object right) {
    if (left instanceof Double a && right instanceof Double b) {
      return a.doubleValue() == b.doubleValue();
    }
    return left.equals(right);
  }

  static String toText(Object value) {
    if (value instanceof Double number) {
      return format(number);
    } else if (value instanceof Callable function) {
      return "<fn " + function.spelling() + ">";
    }
    return value == NULL ? "null" : value.toString();
  }

  private static String format(double number) {
    if (number == Math.rint(number) && Math.abs(number) < EXACT_INTEGERS) {
      return Long.toString((long) number);
    } else if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    BigDecimal rounded = new BigDecimal(number).setScale(DECIMALS, RoundingMode.HALF_EVEN);
    return rounded.stripTrailingZeros().toPlainString();
  }

  static boolean toBoolean(Object value) {
    if (value instanceof Double number) {
      return number != 0;
    } else if (value instanceof String text) {
      return !text.isEmpty() && !text.equals("0");
    }
    return value instanceof Boolean truth ? truth : value != NULL;
  }

  static double toNumber(Object value, Span place) {
    if (value instanceof Double number) {
      return number;
    } else if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    } else if (value instanceof String text && isDecimal(text.strip())) {
      return Double.parseDouble(text.strip());
    }
    String what = value instanceof String text ? quote(text) : toText(value);
    throw new Failure(ImmutantError.INVALID_CONVERSION.at(place, what));
  }

  /** Java would also take {@code 1e3}, {@code 0x1p2}, {@code 1d} and {@code NaN}. */
  private static boolean isDecimal(String text) {
    int point = text.indexOf('.');
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    for (int i = start; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return start < text.length() && point != text.length() - 1;
  }

  /** Returns the start of a text as a literal that stays on one line. */
  private static String quote(String text) {
    boolean isLong = text.codePointCount(0, text.length()) > QUOTED_LENGTH;
    String start =
        isLong ? text.substring(0, text.offsetByCodePoints(0, QUOTED_LENGTH)) + "..." : text;
    String escaped = start.replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + escaped.replace("\n", "\\n").replace("\r", "\\r") + '"';
  }
}
