package dev.laboras.macro.internal.automata;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rules of one production, merged into one minimal DFA whose accepting states name the rule
 * that wins. It never changes: a scope that adds rules gets a new one, and to leave the scope is to
 * go back to the old.
 */
public final class RuleAutomaton {
  /** The most states that one rule may add. */
  public static final int MAX_NEW_STATES = 20_000;

  /** Has no rules. */
  public static final RuleAutomaton EMPTY = new RuleAutomaton(State.DEAD);

  final State start;

  private RuleAutomaton(State start) {
    this.start = start;
  }

  /**
   * Returns the automaton with one more rule.
   *
   * @param openers for a pseudo-token, a token that announces it, and so ends one before it
   * @throws TooComplexException if the rule adds too many states
   */
  public RuleAutomaton with(Language pattern, Rank rank, Map<Symbol, Symbol> openers) {
    return new RuleAutomaton(
        new WithFollowers(openers).build(pattern.start, start, rank, MAX_NEW_STATES));
  }

  public boolean isEmpty() {
    return start == State.DEAD;
  }

  /** One pattern's DFA, with each pseudo-token marked by what the pattern expects after it. */
  private static final class WithFollowers extends Construction<State> {
    private final Map<Symbol, Symbol> openers;
    private final Map<State, State> marked = new HashMap<>();

    WithFollowers(Map<Symbol, Symbol> openers) {
      this.openers = openers;
    }

    private State marked(State state) {
      State copy = marked.get(state);
      if (copy == null) {
        Map<Symbol, State> edges = new HashMap<>();
        for (Map.Entry<Symbol, State> edge : state.edges().entrySet()) {
          Symbol symbol = edge.getKey();
          State target = edge.getValue();
          edges.put(symbol.isProduction() ? symbol.before(expectedAt(target)) : symbol, target);
        }
        copy = new State(null);
        copy.link(edges);
        marked.put(state, copy);
      }
      return copy;
    }

    private Set<Symbol> expectedAt(State state) {
      Set<Symbol> expected = new HashSet<>();
      for (Symbol symbol : state.edges().keySet()) {
        expected.add(symbol);
        expected.add(openers.getOrDefault(symbol, symbol));
      }
      if (state.accepted() != null) {
        expected.add(Symbol.END);
      }
      return expected;
    }

    @Override
    Collection<Symbol> symbols(State key) {
      return marked(key).edges().keySet();
    }

    @Override
    @Nullable State next(State key, Symbol symbol) {
      State next = marked(key).next(symbol);
      return next == State.DEAD ? null : next;
    }

    @Override
    boolean accepts(State key) {
      return key.accepted() != null;
    }
  }
}
