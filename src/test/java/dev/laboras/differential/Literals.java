package dev.laboras.differential;

import dev.laboras.differential.Term.Level;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/**
 * Writes constants, with a liking for the edges of each type. In C# each passes through the
 * identity function {@code K}, so that what Laboras folds is compared with what the runtime
 * computes, and not with what mcs folds: it drops the side effect of {@code (char)(0 & ++i)}.
 */
record Literals(Dice dice) {
  private static final Twin OPAQUE = new Twin("%s", "K(%s)");
  private static final String REALS =
      "0.0 -0.0 1.0 -1.0 0.1 0.5 2.5 -7.75 16777217.0 4294967296.5 1e10 -3e38 1.5e-40 9.3e18";
  private static final String CHARS = "a Z 0 \\0 \\n \\' \\\\ \\u00e9 \\u7fff \\u8000 \\uffff";
  private static final String STRINGS = "\"\" \"a\" \"ab\" \"1\" \"True\" \"\\t\\\"\" (string)null";

  Term of(Scalar type) {
    return switch (type) {
      case BOOL -> opaque(type, dice.word("true false"));
      case CHAR -> opaque(type, "'" + dice.word(CHARS) + "'");
      case STRING -> opaque(type, dice.word(STRINGS));
      case FLOAT -> opaque(type, real() + "f");
      case DOUBLE -> opaque(type, real());
      default -> {
        Term literal = within(type);
        yield literal.type() == type ? literal : literal.castTo(type);
      }
    };
  }

  /** Returns a bare literal whose value an integer type holds. */
  Term within(Scalar type) {
    BigInteger value = integer(type);
    Scalar own =
        Scalar.ARITHMETIC.stream().filter(each -> each.holds(value)).findFirst().orElseThrow();
    boolean hexadecimal = value.signum() >= 0 && dice.oneIn(4);
    String text = hexadecimal ? "0x" + value.toString(16) : value.toString();
    if (type == Scalar.LONG && dice.oneIn(2)) {
      return new Term(type, OPAQUE.fill(text + "L"), Level.PREFIX, value);
    }
    return new Term(own, OPAQUE.fill(text), Level.PREFIX, value);
  }

  /** Returns a real whose whole part an integer type holds; the cast of any other is undefined. */
  Term realWithin(Scalar type) {
    double value = integer(type).doubleValue() * 0.93;
    return dice.oneIn(2)
        ? opaque(Scalar.FLOAT, exactly((float) value) + "f")
        : opaque(Scalar.DOUBLE, exactly(value));
  }

  /** Spells every digit, since mcs rounds some shorter numerals the wrong way. */
  private static String exactly(double value) {
    return new BigDecimal(value).toPlainString() + "e0";
  }

  private BigInteger integer(Scalar type) {
    BigInteger near = BigInteger.valueOf(dice.below(3));
    BigInteger power = BigInteger.ONE.shiftLeft(dice.below(type.bits));
    return dice.pick(
        List.of(
            type.min().add(near),
            type.max().subtract(near),
            type.min().add(new BigInteger(type.bits, dice.random())),
            power.add(near).subtract(BigInteger.ONE),
            power.negate(),
            near.negate(),
            BigInteger.valueOf(dice.below(10)),
            BigInteger.valueOf(dice.below(70))),
        type::holds);
  }

  private String real() {
    return dice.oneIn(2) ? dice.word(REALS) : (dice.below(2000) - 1000) + "." + dice.below(1000);
  }

  private static Term opaque(Scalar type, String text) {
    return new Term(type, OPAQUE.fill(text), Level.PREFIX, null);
  }
}
