package dev.laboras.macro.internal.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Merges the states that no input tells apart, by Moore's refinement of a partition. */
final class Minimizer {
  /** The first state of each one's block. A state that is not here stands for itself. */
  private final Map<State, State> leaders = new HashMap<>();

  private Minimizer() {}

  /**
   * Minimizes the states of {@code partition}, and returns the one that stands for {@code start}.
   * States in different blocks must be known to differ, from each other and from all states
   * outside.
   */
  static State minimize(State start, List<List<State>> partition) {
    Minimizer minimizer = new Minimizer();
    List<List<State>> blocks = partition;
    for (int count = -1; count != blocks.size(); ) {
      count = blocks.size();
      minimizer.elect(blocks);
      blocks = minimizer.split(blocks);
    }
    for (List<State> block : blocks) {
      block.get(0).link(minimizer.edgesToLeaders(block.get(0)));
    }
    return minimizer.leader(start);
  }

  private void elect(List<List<State>> blocks) {
    for (List<State> block : blocks) {
      for (State state : block) {
        leaders.put(state, block.get(0));
      }
    }
  }

  private List<List<State>> split(List<List<State>> blocks) {
    List<List<State>> finer = new ArrayList<>();
    for (List<State> block : blocks) {
      if (block.size() == 1) {
        finer.add(block);
        continue;
      }
      Map<List<?>, List<State>> byBehaviour = new LinkedHashMap<>();
      for (State state : block) {
        List<?> behaviour = Arrays.asList(state.accepted(), edgesToLeaders(state));
        List<State> alike = byBehaviour.get(behaviour);
        if (alike == null) {
          alike = new ArrayList<>();
          byBehaviour.put(behaviour, alike);
        }
        alike.add(state);
      }
      finer.addAll(byBehaviour.values());
    }
    return finer;
  }

  /** Returns the edges in normal form: with none that leads where its wider symbol's does. */
  private Map<Symbol, State> edgesToLeaders(State state) {
    Map<Symbol, State> edges = new HashMap<>();
    for (Map.Entry<Symbol, State> edge : state.edges().entrySet()) {
      State target = leader(edge.getValue());
      if (target != leader(state.next(edge.getKey().wider()))) {
        edges.put(edge.getKey(), target);
      }
    }
    return edges;
  }

  private State leader(State state) {
    return leaders.getOrDefault(state, state);
  }
}
