package dev.laboras.macro.internal;

import java.util.Locale;

/** What one use of a macro may take, together with all the uses in its result. */
public enum Limit {
  DEPTH(500, "the expansion goes more than %,d rules deep"),
  SIZE(500_000, "the expansion makes more than %,d tokens"),
  STEPS(10_000_000, "the expansion takes more than %,d steps"),
  RECURSION(200_000, "the expansion nests more than %,d calls and operations"),
  NESTING(10_000, "more than %,d uses of macros stand inside each other"),
  /** Besides {@link #GROWTH} for each token of the source. */
  FILE_SIZE(2_000_000, "the expansions of this file make more than %,d tokens");

  /** By how many tokens a file may grow for each one that it has. */
  public static final int GROWTH = 100;

  private final int most;
  private final String excess;

  Limit(int most, String excess) {
    this.most = most;
    this.excess = excess;
  }

  public int most() {
    return most;
  }

  /** Returns the words for going past this limit. */
  public String excess() {
    return String.format(Locale.ROOT, excess, most);
  }
}
