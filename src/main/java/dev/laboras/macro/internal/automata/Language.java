package dev.laboras.macro.internal.automata;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A regular set of token sequences, held as its minimal DFA. Every operation throws {@link
 * TooComplexException} instead of building more than {@link #MAX_STATES} states.
 */
public final class Language {
  /** The most states that the automaton of one pattern or type may need. */
  public static final int MAX_STATES = 5_000;

  private static final Rank MEMBER = new Rank(0, 0);

  /** Only the empty sequence. */
  public static final Language NIL = new Language(new State(MEMBER));

  /** Every sequence of one item. */
  private static final Language ANY_ITEM = of(Symbol.ANY);

  /** Every sequence. */
  public static final Language ALL =
      new Nfa(new Pattern.Repetition(new Pattern.Leaf(Symbol.ANY), true, true)).language();

  final State start;

  private Language(State start) {
    this.start = start;
  }

  /** Returns the sequences of one item that lies in {@code symbol}. */
  public static Language of(Symbol symbol) {
    State start = new State(null);
    start.link(Map.of(symbol, NIL.start));
    return new Language(start);
  }

  static <K> Language of(Construction<K> machine, K start) {
    return new Language(machine.build(start, State.DEAD, MEMBER, MAX_STATES));
  }

  public boolean contains(Iterable<Symbol> sequence) {
    State state = start;
    for (Symbol symbol : sequence) {
      state = state.next(symbol);
    }
    return state.accepted() != null;
  }

  public boolean containsNil() {
    return start.accepted() != null;
  }

  public boolean canStartWith(Symbol symbol) {
    return start.next(symbol) != State.DEAD;
  }

  public Language union(Language other) {
    return of(new Subsets(null), new HashSet<>(List.of(start, other.start)));
  }

  public Language minus(Language other) {
    return of(new Difference(), List.of(start, other.start));
  }

  public Language intersection(Language other) {
    return minus(minus(other));
  }

  /** Returns every sequence of this language followed by every one of {@code other}. */
  public Language then(Language other) {
    // A copy, so that no state belongs to both halves.
    Language rest = other.union(other);
    Subsets machine = new Subsets(rest.start);
    return of(machine, machine.close(new HashSet<>(List.of(start))));
  }

  /** Returns the first items of the sequences. */
  public Language heads() {
    State first = new State(null);
    Map<Symbol, State> edges = new HashMap<>();
    for (Map.Entry<Symbol, State> edge : start.edges().entrySet()) {
      edges.put(edge.getKey(), edge.getValue() == State.DEAD ? State.DEAD : NIL.start);
    }
    first.link(edges);
    return new Language(first).intersection(ANY_ITEM);
  }

  /** Returns the sequences without their first items. */
  public Language tails() {
    return of(new Subsets(null), new HashSet<>(start.edges().values()));
  }

  /** Returns a shortest sequence of the language, or null if it is empty. */
  public @Nullable List<Symbol> example() {
    Map<State, Map.Entry<Symbol, State>> cameFrom = new HashMap<>();
    for (State state : start.reachable()) {
      if (state.accepted() != null) {
        List<Symbol> path = new ArrayList<>();
        for (var step = cameFrom.get(state); step != null; step = cameFrom.get(step.getValue())) {
          path.add(step.getKey());
        }
        Collections.reverse(path);
        return path;
      }
      for (Map.Entry<Symbol, State> edge : state.edges().entrySet()) {
        if (edge.getValue() != start) {
          cameFrom.putIfAbsent(edge.getValue(), Map.entry(edge.getKey(), state));
        }
      }
    }
    return null;
  }

  private static Collection<Symbol> symbolsOf(Collection<State> states) {
    Set<Symbol> symbols = new HashSet<>();
    for (State state : states) {
      symbols.addAll(state.edges().keySet());
    }
    return symbols;
  }

  /** Runs several automata at once; with a sequel, that starts wherever they accept. */
  private static final class Subsets extends Construction<Set<State>> {
    private final @Nullable State sequel;
    private final Set<State> inSequel;

    Subsets(@Nullable State sequel) {
      this.sequel = sequel;
      inSequel = sequel == null ? Set.of() : new HashSet<>(sequel.reachable());
    }

    Set<State> close(Set<State> states) {
      states.remove(State.DEAD);
      if (sequel != null && acceptsIn(states, false)) {
        states.add(sequel);
      }
      return states;
    }

    private boolean acceptsIn(Set<State> states, boolean ofSequel) {
      for (State state : states) {
        if (state.accepted() != null && inSequel.contains(state) == ofSequel) {
          return true;
        }
      }
      return false;
    }

    @Override
    Collection<Symbol> symbols(Set<State> key) {
      return symbolsOf(key);
    }

    @Override
    @Nullable Set<State> next(Set<State> key, Symbol symbol) {
      Set<State> next = new HashSet<>();
      for (State state : key) {
        next.add(state.next(symbol));
      }
      return close(next).isEmpty() ? null : next;
    }

    @Override
    boolean accepts(Set<State> key) {
      return acceptsIn(key, sequel != null);
    }
  }

  /** Runs two automata side by side, and accepts where only the first does. */
  private static final class Difference extends Construction<List<State>> {
    @Override
    Collection<Symbol> symbols(List<State> key) {
      return symbolsOf(key);
    }

    @Override
    @Nullable List<State> next(List<State> key, Symbol symbol) {
      State kept = key.get(0).next(symbol);
      return kept == State.DEAD ? null : List.of(kept, key.get(1).next(symbol));
    }

    @Override
    boolean accepts(List<State> key) {
      return key.get(0).accepted() != null && key.get(1).accepted() == null;
    }
  }
}
