package dev.laboras.macro.internal.automata;

import java.util.List;
import java.util.TreeSet;

/** The furthest point of a match that failed. */
public final class Miss {
  private final State state;
  private final int at;
  private final boolean isTelling;

  Miss(State state, int at, boolean isTelling) {
    this.isTelling = isTelling;
    this.state = state;
    this.at = at;
  }

  /** Returns the index of the token that no rule wanted. */
  public int at() {
    return at;
  }

  /**
   * Returns whether a token that some rule spells out was matched, so the rule was likely meant.
   */
  public boolean isTelling() {
    return isTelling;
  }

  /** Returns what could have come instead, as rules write it, in alphabetical order. */
  public List<String> expected() {
    TreeSet<String> expected = new TreeSet<>();
    for (Symbol symbol : state.edges().keySet()) {
      expected.add(symbol.toString());
    }
    return List.copyOf(expected);
  }

  /** Returns the rule that came closest. */
  public Rank rule() {
    for (State later : state.reachable()) {
      Rank rule = later.accepted();
      if (rule != null) {
        return rule;
      }
    }
    throw new IllegalStateException("a minimal automaton has no state that leads nowhere");
  }
}
