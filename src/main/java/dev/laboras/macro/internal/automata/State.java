package dev.laboras.macro.internal.automata;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A state of a deterministic automaton, and so the automaton that starts there. Once its {@link
 * Construction} is over it never changes, so automata share their states.
 */
final class State {
  /** Accepts nothing, whatever follows. */
  static final State DEAD = new State(null);

  private final @Nullable Rank accepted;
  private Map<Symbol, State> edges = Map.of();
  private List<PartEdges> parts = List.of();

  State(@Nullable Rank accepted) {
    this.accepted = accepted;
  }

  /** Returns the rule that wins if the input ends here. */
  @Nullable Rank accepted() {
    return accepted;
  }

  Map<Symbol, State> edges() {
    return edges;
  }

  /** Returns the edges of pseudo-tokens, by production. */
  List<PartEdges> parts() {
    return parts;
  }

  /** Sets the edges of a state under construction. */
  void link(Map<Symbol, State> edges) {
    this.edges = edges;
    parts = PartEdges.of(edges);
  }

  State next(@Nullable Symbol symbol) {
    for (Symbol letter = symbol; letter != null; letter = letter.wider()) {
      State target = edges.get(letter);
      if (target != null) {
        return target;
      }
    }
    return DEAD;
  }

  /** Returns this state and all that it leads to, nearest first. */
  List<State> reachable() {
    List<State> found = new ArrayList<>(List.of(this));
    Set<State> seen = new HashSet<>(List.of(this, DEAD));
    for (int i = 0; i < found.size(); i++) {
      for (State target : found.get(i).edges.values()) {
        if (seen.add(target)) {
          found.add(target);
        }
      }
    }
    return found;
  }
}
