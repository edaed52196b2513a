package dev.laboras.grammar.internal.engine;

import org.jspecify.annotations.Nullable;

/**
 * What came of trying a rule.
 *
 * @param value its value
 * @param end the token after the match, or -1 if it did not match
 */
record Outcome(@Nullable Object value, int end) {
  static final Outcome FAILED = new Outcome(null, -1);

  boolean matched() {
    return end >= 0;
  }
}
