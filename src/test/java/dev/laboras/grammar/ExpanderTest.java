package dev.laboras.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ExpanderTest {
  private static ParseResult<String> parse(String text, Expander expander) {
    return Calc.GRAMMAR.parse(Calc.spanOf(text), new Calc(), expander);
  }

  /** Reads {@code < sum <} as an operand, and writes it as {@code sum * sum}. */
  private static Expander.@Nullable Match square(String rule, Expander.Site site) {
    Tokens tokens = site.tokens();
    if (!rule.equals("Operand") || !tokens.is(site.at(), Calc.Kind.LESS)) {
      return null;
    }
    Expander.Match inner =
        site.parse("Sum", site.at() + 1, token -> token.kind() == Calc.Kind.LESS);
    if (inner == null) {
      return null;
    } else if (!tokens.is(inner.end(), Calc.Kind.LESS)) {
      site.expected(inner.end(), "a second '<'");
      return null;
    }
    Span span = tokens.get(site.at()).span();
    Token node = Token.ofNode(inner.value(), span, Set.of("Operand"));
    ParseResult<Object> product =
        site.parse("Sum", List.of(node, new Token(Calc.Kind.TIMES, "*", span), node));
    return new Expander.Match(product.value(), inner.end() + 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <a + 1< - 2;  | (- (* (+ a 1) (+ a 1)) 2)
          <(a < b)<;    | (* (< a b) (< a b))
          <1 + <2<<;    | (* (+ 1 (* 2 2)) (+ 1 (* 2 2)))
          let a = -<b<; | (let a (- (* b b)))
          a < b;        | (< a b)
          """)
  void standsForARuleWhateverItStartsWith(String text, String tree) {
    assertEquals(new ParseResult<>(tree, List.of()), parse(text, ExpanderTest::square));
  }

  @Test
  void leavesErrorsAsTheyWere() {
    String text = "a + ;\n) b;\nif (a) else;\nf(1 2);";
    assertEquals(Calc.errors(Calc.parse(text)), Calc.errors(parse(text, ExpanderTest::square)));
  }

  @Test
  void saysWhatItExpected() {
    assertEquals(
        "1:15 expected a second '<', found ';'",
        Calc.errors(parse("let b = <a + 1;", ExpanderTest::square)));
  }

  @Test
  void isAskedOnceAtEachPlace() {
    List<Integer> places = new ArrayList<>();
    Expander curious =
        (rule, site) -> {
          if (rule.equals("Operand")) {
            places.add(site.at());
          } else {
            assertEquals(5, site.parse("Sum", site.at(), null).end());
          }
          return null;
        };
    assertEquals("(- f[a]@1-5)", parse("-f(a);", curious).value());
    assertEquals(List.of(1, 3), places);
  }

  @Test
  void triesARuleWithoutReportingOutsideItsBlocks() {
    List<Boolean> matched = new ArrayList<>();
    Expander trying =
        (rule, site) -> {
          if (!rule.equals("Statement") || !site.tokens().is(site.at(), Calc.Kind.COMMA)) {
            return null;
          }
          matched.add(site.parse("Statement", site.at() + 1, null) != null);
          return new Expander.Match("taken", site.tokens().size());
        };
    assertEquals("", Calc.errors(parse(", a b", trying)));
    assertEquals(
        "1:11 expected '(' or ';', found 'b'", Calc.errors(parse(", begin a b; end", trying)));
    assertEquals(List.of(false, true), matched);
  }

  @Test
  void getsTheErrorOfAReplacement() {
    Expander wrong =
        (rule, site) -> {
          Token first = site.tokens().get(site.at());
          if (first.kind() != Calc.Kind.COMMA) {
            return null;
          }
          ParseResult<Object> result =
              site.parse("Statement", List.of(new Token(Calc.Kind.NAME, "a", first.span())));
          return new Expander.Match(result.value() + ": " + Calc.errors(result), site.at() + 1);
        };
    assertEquals(
        new ParseResult<>("null: 1:2 expected '(' or ';' after 'a'", List.of()), parse(",", wrong));
  }

  @Test
  void hearsOfScopesOnlyIfItApplies() {
    StringBuilder heard = new StringBuilder();
    Expander listener =
        new Expander() {
          @Override
          public boolean appliesTo(Tokens tokens) {
            return tokens.size() > 2;
          }

          @Override
          public @Nullable Match expand(String rule, Site site) {
            heard.append(rule.equals("Operand") ? site.tokens().get(site.at()).text() : "");
            return null;
          }

          @Override
          public void enterScope() {
            heard.append('{');
          }

          @Override
          public void exitScope() {
            heard.append('}');
          }
        };
    parse("begin end", listener);
    parse("begin a; begin b; end end c;", listener);
    assertEquals("{a{b}}c", heard.toString());
  }
}
