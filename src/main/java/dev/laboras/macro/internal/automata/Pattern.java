package dev.laboras.macro.internal.automata;

import java.util.List;

/** A regular expression over tokens and pseudo-tokens. */
public sealed interface Pattern {
  /** Stands for a count with no bound. */
  int MANY = Integer.MAX_VALUE;

  /** Returns how often, at most, one match passes through a leaf that is {@code symbol}. */
  int mostOf(Symbol symbol);

  /** One token, or any of a kind. */
  record Leaf(Symbol symbol) implements Pattern {
    @Override
    public int mostOf(Symbol other) {
      return symbol.equals(other) ? 1 : 0;
    }
  }

  /** Patterns in a row. */
  record Sequence(List<Pattern> parts) implements Pattern {
    @Override
    public int mostOf(Symbol symbol) {
      long sum = 0;
      for (Pattern part : parts) {
        sum += part.mostOf(symbol);
      }
      return (int) Math.min(sum, MANY);
    }
  }

  /** Any one of several patterns. */
  record Choice(List<Pattern> options) implements Pattern {
    @Override
    public int mostOf(Symbol symbol) {
      int most = 0;
      for (Pattern option : options) {
        most = Math.max(most, option.mostOf(symbol));
      }
      return most;
    }
  }

  /** A pattern under {@code ?} (optional), {@code +} (repeated) or {@code *} (both). */
  record Repetition(Pattern body, boolean optional, boolean repeated) implements Pattern {
    @Override
    public int mostOf(Symbol symbol) {
      int once = body.mostOf(symbol);
      return repeated && once > 0 ? MANY : once;
    }
  }
}
