package dev.laboras.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.internal.work.Workers;
import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class GrammarTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2 * 3 - 4;          | (- (+ 1 (* 2 3)) 4)
          2 ** 3 ** 4;            | (** 2 (** 3 4))
          -2 ** -3 * 4;           | (* (- (** 2 (- 3))) 4)
          ¬a < b + 1;             | (¬ (< a (+ b 1)))
          (a < b) < c;            | (< (< a b) c)
          f();  g(1, (2)) ;       | f[]@0-3 g[1, 2]@6-15
          let let = let + 1; let; | (let let (+ let 1)) let
          if (a) if (b) c; else d;| (if a (if b c ...))
          begin begin end a; end  | {{} a}
          ''                      | ''
          """)
  void buildsTrees(String text, String tree) {
    assertEquals(new ParseResult<>(tree, List.of()), Calc.parse(text));
  }

  @Test
  void refusesToChainOperatorsThatDoNotGroup() {
    assertEquals(
        "1:11 '<' cannot be chained with the operator before it; add parentheses",
        Calc.errors(Calc.parse("a < b + 1 < c;")));
  }

  @Test
  void parsesAStretchOfAFileWithThatFilesPlaces() {
    Span stretch = new Span(SourceFile.of("t", "$$ f(x); (* *)"), 3, 8);
    assertEquals("f[x]@3-7", Calc.GRAMMAR.parse(stretch, new Calc(), null).value());
  }

  @Test
  void parsesTokensAsAnyRule() {
    Tokens tokens = Calc.GRAMMAR.tokenize(Calc.spanOf("a + let"));
    List<Token> sum = List.of(tokens.get(2), tokens.get(1), tokens.get(0));
    assertEquals("(+ let a)", Calc.GRAMMAR.parse("Sum", sum, new Calc(), null).value());
    assertEquals(
        "1:4 expected an expression after '+'",
        Calc.errors(Calc.GRAMMAR.parse("Sum", sum.subList(0, 2), new Calc(), null)));
    assertThrows(
        IllegalArgumentException.class, () -> Calc.GRAMMAR.parse("None", sum, new Calc(), null));
  }

  @Test
  void passesOnWhatAMethodThrows() {
    Calc throwing =
        new Calc() {
          @Override
          String leaf(Token token) {
            throw new ArithmeticException(token.text());
          }
        };
    SourceFile file = SourceFile.of("t", "boom;");
    assertEquals(
        "boom",
        assertThrows(ArithmeticException.class, () -> Calc.GRAMMAR.parse(file, throwing))
            .getMessage());
    assertEquals("a", Calc.parse("a;").value());
  }

  @Test
  void servesManyThreadsAtOnce() {
    List<Integer> numbers = IntStream.range(0, 200).boxed().toList();
    assertEquals(
        numbers.stream().map(n -> ("(+ a " + n + ") ").repeat(20).strip()).toList(),
        Workers.map(numbers, n -> Calc.parse(("a + " + n + ";").repeat(20)).value()));
  }

  @Test
  void exportsItsRules() {
    assertTrue(
        Calc.GRAMMAR.ruleTable().contains("Let                     'let', which is also a name\n"));
    assertTrue(
        Calc.GRAMMAR
            .ruleTable()
            .contains(
                """
            # Declares a name.
            Binding:
                Let Name Equals Sum Semicolon
            """));
    assertTrue(Calc.GRAMMAR.ruleTable().contains("    # left '+' '-'\n"));
    assertTrue(
        Calc.GRAMMAR
            .ebnf()
            .contains(
                "Operand = ? Name ?, \"(\", [ Sum, { \",\", Sum } ], \")\"\n    | \"(\", Sum, \")\"\n"));
  }
}
