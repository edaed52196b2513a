package dev.laboras.macro.internal.t;

import dev.laboras.macro.internal.Limit;

/** What one use has taken so far, with all the uses in its result. */
public final class Budget {
  private long steps;
  private long tokens;
  private int recursion;

  public long tokens() {
    return tokens;
  }

  /** Counts tokens that the expansion adds to the program. */
  public void produce(long count) {
    tokens += count;
    if (tokens > Limit.SIZE.most()) {
      throw Failure.past(Limit.SIZE);
    }
  }

  void spend(int count) {
    steps += count;
    if (steps > Limit.STEPS.most()) {
      throw Failure.past(Limit.STEPS);
    }
  }

  void enter() {
    spend(1);
    if (++recursion > Limit.RECURSION.most()) {
      throw Failure.past(Limit.RECURSION);
    }
  }

  void leave() {
    recursion--;
  }
}
