package dev.laboras.macro.internal.automata;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Makes the minimal DFA of a machine whose states are keys: sets of NFA states for the subset
 * construction, pairs for a product.
 *
 * <p>The machine is laid over a base automaton, which is minimal already and may be {@link
 * State#DEAD}. A new state is kept only while the machine can still win from it. Such a state
 * equals none of the base, so only the new states need minimizing, and the rest are shared. Adding
 * a rule to a thousand others therefore costs little more than building it alone.
 *
 * @param <K> the machine's states, which have {@code equals} and {@code hashCode}
 */
abstract class Construction<K> {
  private final Map<List<Object>, Draft<K>> byKeys = new HashMap<>();
  private final List<Draft<K>> drafts = new ArrayList<>();

  /** Returns symbols that cover every case in which {@link #next} is not null. */
  abstract Collection<Symbol> symbols(K key);

  /** Returns the state after {@code symbol}, or null if the machine can no longer accept. */
  abstract @Nullable K next(K key, Symbol symbol);

  abstract boolean accepts(K key);

  /**
   * Returns the automaton that accepts what {@code base} does, and with {@code rank} what the
   * machine does, unless the base's rule beats it.
   *
   * @throws TooComplexException if that takes more than {@code limit} new states
   */
  final State build(K start, State base, Rank rank, int limit) {
    Draft<K> root = draft(start, base, rank);
    for (int i = 0; i < drafts.size(); i++) {
      explore(drafts.get(i), rank);
      if (drafts.size() > limit) {
        throw new TooComplexException(limit, "states");
      }
    }
    List<List<State>> byDistance = measureDistances();
    for (Draft<K> draft : drafts) {
      if (draft.canWin()) {
        draft.link();
      }
    }
    return Minimizer.minimize(root.result(), byDistance);
  }

  private Draft<K> draft(K key, State base, Rank rank) {
    List<Object> keys = List.of(key, base);
    Draft<K> draft = byKeys.get(keys);
    if (draft == null) {
      Rank rival = base.accepted();
      boolean wins = accepts(key) && (rival == null || rank.beats(rival));
      draft = new Draft<>(key, base, wins, new State(wins ? rank : rival));
      byKeys.put(keys, draft);
      drafts.add(draft);
    }
    return draft;
  }

  private void explore(Draft<K> from, Rank rank) {
    for (Symbol symbol : symbols(from.key)) {
      follow(from, symbol, rank);
    }
    for (Symbol symbol : from.base.edges().keySet()) {
      follow(from, symbol, rank);
    }
  }

  private void follow(Draft<K> from, Symbol symbol, Rank rank) {
    K key = next(from.key, symbol);
    Draft<K> to = key == null ? null : draft(key, from.base.next(symbol), rank);
    if (to != null) {
      from.targets.put(symbol, to);
      to.sources.add(from);
    } else if (!from.base.edges().containsKey(symbol)) {
      from.exits.add(symbol);
    }
  }

  /** Returns the states that can win, grouped by how many steps that takes. */
  private List<List<State>> measureDistances() {
    Queue<Draft<K>> queue = new ArrayDeque<>();
    for (Draft<K> draft : drafts) {
      if (draft.canWin()) {
        queue.add(draft);
      }
    }
    List<List<State>> groups = new ArrayList<>();
    while (!queue.isEmpty()) {
      Draft<K> draft = queue.remove();
      if (groups.size() == draft.distance) {
        groups.add(new ArrayList<>());
      }
      groups.get(draft.distance).add(draft.state);
      for (Draft<K> source : draft.sources) {
        if (!source.canWin()) {
          source.distance = draft.distance + 1;
          queue.add(source);
        }
      }
    }
    return groups;
  }

  /** A state of the machine together with one of the base. */
  private static final class Draft<K> {
    final K key;
    final State base;
    final State state;
    final Map<Symbol, Draft<K>> targets = new HashMap<>();
    final List<Draft<K>> sources = new ArrayList<>();

    /** Symbols on which the machine stops, though it may go on with a wider one. */
    final List<Symbol> exits = new ArrayList<>();

    int distance;

    Draft(K key, State base, boolean wins, State state) {
      this.key = key;
      this.base = base;
      this.state = state;
      distance = wins ? 0 : -1;
    }

    boolean canWin() {
      return distance >= 0;
    }

    State result() {
      return canWin() ? state : base;
    }

    void link() {
      Map<Symbol, State> edges = new HashMap<>(base.edges());
      for (Symbol symbol : exits) {
        edges.put(symbol, base.next(symbol));
      }
      for (Map.Entry<Symbol, Draft<K>> target : targets.entrySet()) {
        edges.put(target.getKey(), target.getValue().result());
      }
      state.link(edges);
    }
  }
}
