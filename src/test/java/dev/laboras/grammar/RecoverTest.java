package dev.laboras.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.source.Diagnostic;
import dev.laboras.source.ErrorCode;
import dev.laboras.source.SourceFile;
import java.util.List;
import org.junit.jupiter.api.Test;

final class RecoverTest {
  private static void check(String text, String tree, String... errors) {
    ParseResult<String> result = Calc.parse(text);
    assertEquals(String.join("\n", errors), Calc.errors(result));
    assertEquals(tree, result.value());
  }

  @Test
  void resumesAfterTheTerminator() {
    check(
        "* a; b; , c;\nd;",
        "?* a;? b ?, c;? d",
        "1:1 expected a statement, found '*'",
        "1:9 expected a statement, found ','");
  }

  @Test
  void pointsAtTheEndOfTheLineThatLacksItsTerminator() {
    check("let a = 1\nb;", "(let a 1 !) b", "1:10 expected ';' after '1'");
  }

  @Test
  void blamesTheFurthestTokenThatAnyReadingReached() {
    check("f(1, 2 3); g;", "f g", "1:8 expected ',' or ')', found '3'");
    check("f(; g;", "f g", "1:3 expected an expression or ')', found ';'");
  }

  @Test
  void doesNotLeaveTheBlock() {
    check("begin * end a;", "{?*?} a", "1:7 expected a statement, found '*'");
    check("begin if (a) end b;", "{(if a ??)} b", "1:14 expected a statement, found 'end'");
  }

  @Test
  void checksBlocksInSkippedTextAndTakesElseWithThem() {
    check(
        "if (a b) begin 1 +; end\nelse c;\nd;",
        "?if (a b) begin 1 +; end\nelse c;? d",
        "1:7 expected '(' or ')', found 'b'",
        "1:19 expected an expression, found ';'");
  }

  @Test
  void isNotMisledByBracketsThatPairByAccident() {
    check(
        "f(1;\na +;\ng(2));",
        "f a g[2]@10-14",
        "1:4 expected ',' or ')', found ';'",
        "2:4 expected an expression, found ';'",
        "3:5 expected ';', found ')'");
  }

  @Test
  void goesOnAtTheLineAfterAnOpenString() {
    check("f(\"a);\nlet b = 1;", "f (let b 1)", "1:3 this text is missing its closing \"");
  }

  @Test
  void givesALineWithALoneBracketOrQuoteOneError() {
    assertEquals("1:4 expected '(', found 'a'", Calc.errors(Calc.parse("if a; b) c;")));
    assertEquals(
        "1:10 this text is missing its closing \"", Calc.errors(Calc.parse("a \" + f(\"\");")));
  }

  @Test
  void placesAMissingBracketByIndentation() {
    String text = "begin\n  begin\n    a;\n  b;\nend\nc;";
    check(text, "{{a} b} c", "3:7 expected 'end' to close the block");
    assertEquals(2, Calc.parse(text).diagnostics().get(0).notes().get(0).span().line());
  }

  @Test
  void placesASurplusBracketByIndentation() {
    check("begin\n  a;\n  end\n  b;\nend", "{a ?end? b}", "3:3 this 'end' closes nothing");
  }

  @Test
  void reportsATextThatIsCutShortOnce() {
    check("begin begin f(", "{{f}}", "1:15 expected an expression or ')' after '('");
    check("begin begin a;", "{{a}}", "1:15 expected 'end' to close the block");
  }

  @Test
  void stopsAtAHundredErrors() {
    List<Diagnostic> errors = Calc.parse("1 +;\n".repeat(5000)).diagnostics();
    assertEquals(100, errors.size());
    assertEquals(ErrorCode.TOO_MANY_ERRORS, errors.get(99).code());
  }

  @Test
  void letsALanguageWordItsErrors() {
    final class Terse extends Calc implements SyntaxError.Wording {
      @Override
      public Diagnostic describe(SyntaxError error) {
        String facts =
            String.join(
                "/", error.problem().name(), error.expected(), error.rule(), error.found().text());
        return new Diagnostic(ErrorCode.SYNTAX, error.span(), facts);
      }
    }
    assertEquals(
        """
        1:7 UNEXPECTED_TOKEN/Close/Condition/b
        1:17 UNEXPECTED_TOKEN/Operand/Sum/;
        1:19 MALFORMED_NUMBER///1x
        2:6 UNCLOSED_BLOCK/End/Block/begin""",
        Calc.errors(
            Calc.GRAMMAR.parse(SourceFile.of("t", "if (a b) c; a + ; 1x;\nbegin"), new Terse())));
  }
}
