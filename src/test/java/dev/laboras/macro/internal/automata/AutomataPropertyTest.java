package dev.laboras.macro.internal.automata;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

/** Checks the automata against the definitions, on every short sequence. */
@PropertyDefaults(tries = 150)
final class AutomataPropertyTest {
  private static final Symbol ID = Symbol.tokenClass("id");
  private static final Symbol FOO = ID.withValue("foo");
  private static final Symbol PLUS = Symbol.fixed("+");

  /** One of each case that the patterns tell apart. */
  private static final List<Symbol> TOKENS =
      List.of(FOO, ID.withValue("other"), PLUS, Symbol.fixed("-"));

  private static final List<List<Symbol>> SEQUENCES = sequences(4);

  private static List<List<Symbol>> sequences(int length) {
    List<List<Symbol>> all = new ArrayList<>(List.of(List.of()));
    for (int i = 0; all.get(i).size() < length; i++) {
      for (Symbol token : TOKENS) {
        all.add(Stream.concat(all.get(i).stream(), Stream.of(token)).toList());
      }
    }
    return all;
  }

  @Provide
  Arbitrary<Pattern> patterns() {
    return patterns(3);
  }

  private static Arbitrary<Pattern> patterns(int height) {
    Arbitrary<Pattern> leaf = Arbitraries.of(ID, FOO, PLUS, Symbol.ANY).map(Pattern.Leaf::new);
    if (height == 0) {
      return leaf;
    }
    Arbitrary<Pattern> inner = patterns(height - 1);
    Arbitrary<Boolean> flag = Arbitraries.of(true, false);
    return Arbitraries.oneOf(
        List.of(
            leaf,
            inner.list().ofMinSize(2).ofMaxSize(3).map(Pattern.Sequence::new),
            inner.list().ofSize(2).map(Pattern.Choice::new),
            Combinators.combine(inner, flag, flag).as(Pattern.Repetition::new)));
  }

  @Provide
  Arbitrary<List<Pattern>> rules() {
    return patterns().list().ofMinSize(1).ofMaxSize(5);
  }

  private static boolean matches(Pattern pattern, List<Symbol> items) {
    if (pattern instanceof Pattern.Leaf leaf) {
      return items.size() == 1 && items.get(0).liesIn(leaf.symbol());
    }
    if (pattern instanceof Pattern.Choice choice) {
      return choice.options().stream().anyMatch(option -> matches(option, items));
    }
    if (pattern instanceof Pattern.Repetition many) {
      return (many.optional() && items.isEmpty())
          || matches(many.body(), items)
          || (many.repeated() && splits(many.body(), many, items, 1));
    }
    List<Pattern> parts = ((Pattern.Sequence) pattern).parts();
    return parts.isEmpty()
        ? items.isEmpty()
        : splits(parts.get(0), new Pattern.Sequence(parts.subList(1, parts.size())), items, 0);
  }

  private static boolean splits(Pattern first, Pattern rest, List<Symbol> items, int least) {
    return IntStream.rangeClosed(least, items.size())
        .anyMatch(
            at ->
                matches(first, items.subList(0, at))
                    && matches(rest, items.subList(at, items.size())));
  }

  private static Language language(Pattern pattern) {
    return new Nfa(pattern).language();
  }

  @Property(seed = "1")
  void operationsMeanWhatTheySay(@ForAll("patterns") Pattern a, @ForAll("patterns") Pattern b) {
    Language first = language(a);
    Language second = language(b);
    Language union = first.union(second);
    Language difference = first.minus(second);
    Language both = first.intersection(second);
    Language joined = first.then(second);
    Language tails = first.tails();
    Language heads = first.heads();
    for (List<Symbol> items : SEQUENCES) {
      boolean inA = matches(a, items);
      boolean inB = matches(b, items);
      assertEquals(inA, first.contains(items));
      assertEquals(inA || inB, union.contains(items));
      assertEquals(inA && !inB, difference.contains(items));
      assertEquals(inA && inB, both.contains(items));
      assertEquals(splits(a, b, items, 0), joined.contains(items));
      assertEquals(items.size() == 1 && first.canStartWith(items.get(0)), heads.contains(items));
      assertEquals(
          TOKENS.stream()
              .anyMatch(
                  head -> first.contains(Stream.concat(Stream.of(head), items.stream()).toList())),
          tails.contains(items));
    }
  }

  @Property(seed = "2")
  void anExampleProvesThatInclusionFails(
      @ForAll("patterns") Pattern a, @ForAll("patterns") Pattern b) {
    List<Symbol> example = language(a).minus(language(b)).example();
    if (example == null) {
      assertFalse(SEQUENCES.stream().anyMatch(items -> matches(a, items) && !matches(b, items)));
    } else {
      assertTrue(matches(a, example) && !matches(b, example));
    }
  }

  @Property(seed = "3")
  void eachItemGetsALeafThatMatchesIt(@ForAll("patterns") Pattern pattern) {
    Nfa nfa = new Nfa(pattern);
    for (List<Symbol> items : SEQUENCES) {
      if (matches(pattern, items)) {
        List<Symbol> leaves = nfa.leavesOf(items);
        assertTrue(matches(pattern, leaves));
        assertTrue(
            IntStream.range(0, items.size()).allMatch(i -> items.get(i).liesIn(leaves.get(i))));
      }
    }
  }

  @Property(seed = "4")
  void mergingKeepsTheAutomatonMinimal(@ForAll("rules") List<Pattern> rules) {
    RuleAutomaton merged = RuleAutomaton.EMPTY;
    for (int i = 0; i < rules.size(); i++) {
      Language language = language(rules.get(i));
      assertMinimal(language.start);
      merged = merged.with(language, new Rank(i / 2, i), Map.of());
      assertMinimal(merged.start);
    }
  }

  /** Numbers the states by what they do, one step further each round; all must come to differ. */
  private static void assertMinimal(State start) {
    Set<State> states = new HashSet<>(start.reachable());
    states.add(State.DEAD);
    Map<State, Integer> numbers = Map.of();
    for (int round = 0; round <= states.size(); round++) {
      Map<List<Object>, Integer> behaviours = new HashMap<>();
      Map<State, Integer> next = new HashMap<>();
      for (State state : states) {
        List<Object> behaviour = new ArrayList<>(Arrays.<Object>asList(state.accepted()));
        for (Symbol token : TOKENS) {
          behaviour.add(numbers.get(state.next(token)));
        }
        behaviours.putIfAbsent(behaviour, behaviours.size());
        next.put(state, behaviours.get(behaviour));
      }
      numbers = next;
    }
    assertEquals(states.size(), new HashSet<>(numbers.values()).size());
  }
}
