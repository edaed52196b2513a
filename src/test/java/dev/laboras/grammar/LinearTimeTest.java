package dev.laboras.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.source.SourceFile;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts steps on a grammar that plain backtracking takes exponential time over. */
final class LinearTimeTest {
  private static final Grammar<Ambiguous, Integer> GRAMMAR =
      Grammar.of(Ambiguous.class, Integer.class);

  enum Kind {
    @Lex.Text(value = "(", closedBy = ")")
    OPEN,
    @Lex.Text(")")
    CLOSE,
    @Lex.Text("!")
    BANG,
    @Lex.Text("?")
    QUERY,
    @Lex.Text("x")
    X
  }

  @Syntax(tokens = Kind.class, start = "Term")
  @Forward("Term: Group '!' | Group '?' | Group")
  static final class Ambiguous {
    int steps;

    @Rule("Group: &count '(' Term ')'")
    int group(int depth) {
      return depth + 1;
    }

    @Rule("Group: 'x'")
    int leaf(Token x) {
      return x.text().length() - 1;
    }

    boolean count(Tokens tokens, int at) {
      steps++;
      return tokens.is(at, Kind.OPEN);
    }
  }

  @ParameterizedTest
  @CsvSource({"x, 1000", "x?, 1000", "'', ", "x x, "})
  void takesAFewStepsForEachLevel(String core, @Nullable Integer depth) {
    Ambiguous rules = new Ambiguous();
    SourceFile file = SourceFile.of("t", "(".repeat(1000) + core + ")".repeat(1000));
    ParseResult<Integer> result = GRAMMAR.parse(file, rules);
    assertEquals(depth, result.value());
    assertEquals(depth == null ? 1 : 0, result.diagnostics().size());
    assertTrue(rules.steps <= 4 * 1000, rules.steps + " steps");
  }
}
