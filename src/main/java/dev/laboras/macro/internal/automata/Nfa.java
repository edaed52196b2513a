package dev.laboras.macro.internal.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The position automaton of a pattern: an NFA with a state for each leaf and no empty moves. So a
 * run through it also tells which leaf each item of a match belongs to.
 */
public final class Nfa {
  /** The most tokens and pseudo-tokens that a pattern may write. */
  public static final int MAX_LEAVES = 1_000;

  /** The position after the last leaf of a match. */
  private static final int END = 0;

  private final List<Symbol> leaves = new ArrayList<>(List.of(Symbol.END));
  private final List<BitSet> follow = new ArrayList<>(List.of(new BitSet()));
  private final Map<Symbol, BitSet> positions = new HashMap<>();
  private final BitSet start;

  /**
   * Builds the automaton.
   *
   * @throws TooComplexException if the pattern is too long
   */
  public Nfa(Pattern pattern) {
    start = add(pattern, only(END));
  }

  /** Adds a pattern that {@code after} follows, and returns where the two together can start. */
  private BitSet add(Pattern pattern, BitSet after) {
    if (pattern instanceof Pattern.Leaf leaf) {
      return addLeaf(leaf.symbol(), after);
    }
    if (pattern instanceof Pattern.Sequence sequence) {
      BitSet first = after;
      for (int i = sequence.parts().size() - 1; i >= 0; i--) {
        first = add(sequence.parts().get(i), first);
      }
      return first;
    }
    if (pattern instanceof Pattern.Choice choice) {
      BitSet first = new BitSet();
      for (int i = choice.options().size() - 1; i >= 0; i--) {
        first.or(add(choice.options().get(i), after));
      }
      return first;
    }
    return addRepetition((Pattern.Repetition) pattern, after);
  }

  private BitSet addLeaf(Symbol symbol, BitSet after) {
    int position = leaves.size();
    if (position > MAX_LEAVES) {
      throw new TooComplexException(MAX_LEAVES, "tokens");
    }
    leaves.add(symbol);
    follow.add((BitSet) after.clone());
    BitSet same = positions.getOrDefault(symbol, new BitSet());
    same.set(position);
    positions.put(symbol, same);
    return only(position);
  }

  private static BitSet only(int position) {
    BitSet set = new BitSet();
    set.set(position);
    return set;
  }

  /**
   * Builds the body as if the pattern ended with it, then joins that end to what really follows.
   */
  private BitSet addRepetition(Pattern.Repetition repetition, BitSet after) {
    int firstLeaf = leaves.size();
    BitSet first = add(repetition.body(), only(END));
    boolean skippable = repetition.optional() || first.get(END);
    first.clear(END);
    for (BitSet next : follow.subList(firstLeaf, leaves.size())) {
      if (next.get(END)) {
        next.clear(END);
        next.or(after);
        if (repetition.repeated()) {
          next.or(first);
        }
      }
    }
    if (skippable) {
      first.or(after);
    }
    return first;
  }

  /**
   * Returns the leaf that each of {@code items} matches. Where there is a choice, leaves further
   * left take as much as they can.
   *
   * @param items a sequence that the pattern matches
   */
  public List<Symbol> leavesOf(List<Symbol> items) {
    BitSet[] candidates = new BitSet[items.size()];
    BitSet next = start;
    for (int i = 0; i < candidates.length; i++) {
      candidates[i] = matching(next, items.get(i));
      next = after(candidates[i]);
    }
    Symbol[] chosen = new Symbol[candidates.length];
    int later = END;
    for (int i = candidates.length - 1; i >= 0; i--) {
      // Leaves are numbered from the right, so the highest is the leftmost.
      int position = candidates[i].length() - 1;
      while (!follow.get(position).get(later)) {
        position = candidates[i].previousSetBit(position - 1);
      }
      chosen[i] = leaves.get(position);
      later = position;
    }
    return Arrays.asList(chosen);
  }

  /**
   * Returns the language of the pattern, as a minimal DFA.
   *
   * @throws TooComplexException if that has too many states
   */
  public Language language() {
    return Language.of(new Subsets(), start);
  }

  private BitSet matching(BitSet candidates, Symbol symbol) {
    BitSet found = new BitSet();
    for (Symbol letter = symbol; letter != null; letter = letter.wider()) {
      BitSet same = positions.get(letter);
      if (same != null) {
        found.or(same);
      }
    }
    found.and(candidates);
    return found;
  }

  private BitSet after(BitSet passed) {
    BitSet next = new BitSet();
    for (int i = passed.nextSetBit(0); i >= 0; i = passed.nextSetBit(i + 1)) {
      next.or(follow.get(i));
    }
    return next;
  }

  /** The subset construction; a key holds the positions that can come next. */
  private final class Subsets extends Construction<BitSet> {
    @Override
    Collection<Symbol> symbols(BitSet key) {
      Set<Symbol> symbols = new HashSet<>();
      for (int i = key.nextSetBit(END + 1); i >= 0; i = key.nextSetBit(i + 1)) {
        symbols.add(leaves.get(i));
      }
      return symbols;
    }

    @Override
    @Nullable BitSet next(BitSet key, Symbol symbol) {
      BitSet next = after(matching(key, symbol));
      return next.isEmpty() ? null : next;
    }

    @Override
    boolean accepts(BitSet key) {
      return key.get(END);
    }
  }
}
