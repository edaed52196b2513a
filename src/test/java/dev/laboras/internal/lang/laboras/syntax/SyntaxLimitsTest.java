package dev.laboras.internal.lang.laboras.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.grammar.Expander;
import dev.laboras.grammar.Grammar;
import dev.laboras.grammar.Token;
import dev.laboras.source.ErrorCode;
import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs on the test's own thread, whose stack is far too small for these trees. */
final class SyntaxLimitsTest {
  private static List<String> codes(String text) {
    return Trees.parse(text).diagnostics().stream().map(error -> error.code().id()).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "(, a, ), ;",
    "f(, a, ), ;",
    "a[, 1, ], ;",
    "{, '', }, ''",
    "int() {, '', };, ''",
    "A(, B, ), ' a;'"
  })
  void bracketsNestUpToTheLimit(String open, String core, String close, String end) {
    int depth = Grammar.MAX_NESTING;
    assertEquals(List.of(), codes(open.repeat(depth) + core + close.repeat(depth) + end));
    assertEquals(
        List.of("LL0100"), codes(open.repeat(depth + 1) + core + close.repeat(depth + 1) + end));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a + ", "a = ", "a.", "- ", "(A) ", "if (a) b; else ", "a ? b : ", "a < "})
  void chainsAreLong(String link) {
    assertEquals(List.of(), codes(link.repeat(20_000) + "a;"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a + ", "! "})
  void chainsEndAtTheLimit(String link) {
    assertEquals(List.of("LL0100"), codes(link.repeat(Grammar.MAX_HEIGHT + 1) + "a;"));
  }

  @Test
  void anExpanderCannotGetPastTheLimit() {
    Expander tall =
        (rule, site) -> {
          Span span = site.tokens().get(site.at()).span();
          if (!rule.equals("PrefixNode") || !site.tokens().is(site.at(), TokenKind.NULL)) {
            return null;
          }
          List<Token> chain = new ArrayList<>(List.of(new Token(TokenKind.SYMBOL, "a", span)));
          chain.addAll(
              Collections.nCopies(Grammar.MAX_HEIGHT, new Token(TokenKind.PLUS_PLUS, "++", span)));
          return new Expander.Match(site.parse("Value", chain).value(), site.at() + 1);
        };
    SyntaxTree tree = LaborasParser.parse(SourceFile.of("t", "null;"), tall);
    assertEquals(ErrorCode.LIMIT_EXCEEDED, tree.diagnostics().get(0).code());
  }

  @Test
  void chainsInsideChainsAddUp() {
    String tail = " + a".repeat(Grammar.MAX_HEIGHT / 2) + ")";
    assertEquals(List.of("LL0100"), codes("((a" + tail + tail + ";"));
  }

  /** These would never end if each level read what is inside it anew. */
  @ParameterizedTest
  @CsvSource({
    "f(, +, )",
    "a[, +, ] {}",
    "(A[, +, ]) b",
    "int() { A[, +, ] a; }",
    "A<B[, +, ]>(c)",
    "'{1, ', +, }"
  })
  void deepErrorsAreFoundOnce(String open, String core, String close) {
    assertEquals(
        List.of("LL0001"), codes("x = " + open.repeat(300) + core + close.repeat(300) + ";"));
  }
}
