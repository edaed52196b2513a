package dev.laboras.benchmark;

import dev.laboras.macro.internal.automata.Matcher;
import dev.laboras.macro.internal.automata.Nfa;
import dev.laboras.macro.internal.automata.Pattern;
import dev.laboras.macro.internal.automata.Rank;
import dev.laboras.macro.internal.automata.RuleAutomaton;
import dev.laboras.macro.internal.automata.Stop;
import dev.laboras.macro.internal.automata.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One match in the merged automaton, with no parser around it. Every rule gets its turn. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class MacroMatchBenchmark extends SteadyState implements Matcher.Input {
  private static final int USES = 1000;
  private static final Symbol ID = Symbol.tokenClass("id");
  private static final Symbol EXPR = Symbol.production("expr");

  @Param({"10", "1000"})
  public int rules;

  private final List<Symbol> text = new ArrayList<>();
  private RuleAutomaton automaton = RuleAutomaton.EMPTY;

  private static List<Symbol> call(int rule, Symbol argument) {
    return List.of(ID.withValue("word" + rule), Symbol.fixed("("), argument, Symbol.fixed(")"));
  }

  @Setup
  public void merge() {
    for (int i = 0; i < rules; i++) {
      Pattern pattern =
          new Pattern.Sequence(call(i, EXPR).stream().<Pattern>map(Pattern.Leaf::new).toList());
      automaton = automaton.with(new Nfa(pattern).language(), new Rank(0, i), Map.of());
    }
    for (int i = 0; i < USES; i++) {
      text.addAll(call(i % rules, ID.withValue("n")));
    }
  }

  @Benchmark
  @OperationsPerInvocation(USES)
  public int match() {
    int at = 0;
    while (at < text.size()) {
      at = Matcher.run(automaton, this, at).match().end();
    }
    return at;
  }

  @Override
  public Symbol symbolAt(int index) {
    return index < text.size() ? text.get(index) : null;
  }

  @Override
  public Matcher.Part part(String production, int index, Stop stop) {
    return new Matcher.Part(production, text.get(index), index + 1);
  }
}
