package dev.laboras.differential;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A typed expression. Its C# has every parenthesis, and its LaborasLang only those it needs.
 *
 * @param level how tightly its outermost operator binds
 * @param literal its value if it is an integer literal, whose type depends on its surroundings
 */
record Term(Scalar type, Twin code, Level level, @Nullable BigInteger literal) {
  /** Precedence, loosest first. */
  enum Level {
    ASSIGNMENT,
    CONDITIONAL,
    OR_ELSE,
    AND_ALSO,
    OR,
    XOR,
    AND,
    EQUALITY,
    ORDER,
    SHIFT,
    SUM,
    PRODUCT,
    PREFIX,
    PRIMARY
  }

  static Term primary(Scalar type, Twin code) {
    return new Term(type, code, Level.PRIMARY, null);
  }

  static Term compound(Scalar type, Level level, Twin code) {
    return new Term(type, new Twin("%s", "(%s)").fill(code), level, null);
  }

  /** Returns the code for a position that takes operators of the level {@code least} and up. */
  Twin at(Level least) {
    return level.compareTo(least) >= 0 ? code : parenthesized();
  }

  Twin above(Level other) {
    return level.compareTo(other) > 0 ? code : parenthesized();
  }

  private Twin parenthesized() {
    return new Twin("(%s)", "%s").fill(code);
  }

  Term castTo(Scalar target) {
    return compound(target, Level.PREFIX, Twin.of("(%s)%s", target.keyword(), at(Level.PREFIX)));
  }

  /** Returns the same value with a type that its surroundings cannot change. */
  Term settled() {
    return literal == null ? this : castTo(type);
  }

  /** Returns this literal as it is where it takes the type given. */
  Term retyped(Scalar taken) {
    Twin forms = new Twin("%2$s", "K<%s>(%s)");
    return new Term(taken, forms.fill(taken.keyword(), code.laboras()), level, literal);
  }
}
