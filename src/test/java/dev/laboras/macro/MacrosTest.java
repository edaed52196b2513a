package dev.laboras.macro;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.source.Diagnostic;
import dev.laboras.source.ErrorCode;
import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The engine on a host of its own. */
final class MacrosTest {
  private static final String TWICE =
      "match [{item}] v = {word:twice} {item} -> [{item}] {[} {item#1} {item#1} {]};\n";

  private static void assertSays(String expected, String chant) {
    assertEquals(expected, Chant.sing(chant).outcome());
  }

  @Test
  void extendsAnyGrammar() {
    assertSays("la la hey ho hey ho end", TWICE + "twice la twice [hey ho] end");
  }

  @Test
  void triesARuleOnlyAtItsProduction() {
    assertSays(
        "dozen =13", "match [{sum}] v = {word:dozen} -> [{sum}] {int:12};\ndozen = dozen + 1");
  }

  @Test
  void endsAPartWhereEachRuleWants() {
    assertSays(
        "=1 =6",
        """
        match [{item}] v = {word:f} {sum} {+} {int} {,} -> [{item}] {=} {sum};
        match [{item}] v = {word:f} {sum} {word:all} -> [{item}] {=} {sum};
        f 1 + 2 , f 1 + 2 + 3 all
        """);
  }

  @Test
  void numbersOnlyWhatAClassMatched() {
    assertSays(
        "end",
        """
        match [{item}] v = {word:second} {word}* {word:end} -> [{item}] {word#2};
        second a end b end
        """);
  }

  @Test
  void rewritesUsesAndKeepsTheRest() {
    assertEquals(
        "hey   [ [ la  lo ] [ la  lo ] ]\nho",
        Chant.sing(TWICE + "hey   twice [ la  lo ]\nho").rewritten());
  }

  @Test
  void notesTheRuleOnlyInsideAUse() {
    Chant.Sung sung = Chant.sing(TWICE + "twice la ho ,\n= oops");
    SourceFile file = sung.errors().get(0).span().file();
    Span la = new Span(file, TWICE.length() + 6, TWICE.length() + 8);
    List<Diagnostic> later =
        List.of(
            new Diagnostic(ErrorCode.NAME_NOT_FOUND, la, "inside"),
            new Diagnostic(
                ErrorCode.NAME_NOT_FOUND, new Span(file, la.end(), la.end() + 3), "after"),
            new Diagnostic(ErrorCode.NO_SOURCE, null, "nowhere"));

    List<Diagnostic> explained = sung.macros().explain(sung.macros().explain(later));

    assertEquals(List.of(1, 0, 0), explained.stream().map(d -> d.notes().size()).toList());
    assertEquals(
        "match [{item}] v = {word:twice} {item}", explained.get(0).notes().get(0).span().text());
  }

  @Test
  void holdsAThousandRules() {
    String rules =
        IntStream.range(0, 1000)
            .mapToObj(
                "match [{item}] v = {word:f} {sum} {word:k%1$d} -> [{item}] {=} {sum} {+} {int:%1$d};\n"
                    ::formatted)
            .collect(joining());
    assertSays("=3 =1002 f 1 k1000", rules + "f 1 + 2 k0 f 3 k999 f 1 k1000");
  }

  @Test
  void refusesAPatternThatExplodes() {
    String tail = " ({word:a} | {word:b})".repeat(25);
    assertSays(
        "LL0201 this pattern is too complex: it needs more than 5,000 states",
        "match [{item}] v = ({word:a} | {word:b})* {word:a}" + tail + " -> [{item}] {,};\n");
    assertSays(
        "LL0201 this pattern is too complex: it needs more than 1,000 tokens",
        "match [{item}] v = " + "{word} ".repeat(1001) + "-> [{item}] {,};\n");
  }

  @Test
  void refusesARuleThatExplodesWithTheOthers() {
    String rules =
        IntStream.of(29, 31, 37)
            .mapToObj(n -> "match [{item}] v = (" + "{word} ".repeat(n) + ")+ -> [{item}] {,};\n")
            .collect(joining());
    assertSays("LL0201 this pattern is too complex: it needs more than 20,000 states", rules);
  }

  @Test
  void countsEveryCopyOfAPart() {
    assertSays(
        "LL0203 the expansion makes more than 500,000 tokens",
        "match [{sum}] v = {word:double} {sum} -> [{sum}] {sum#1} {+} {sum#1};\n= "
            + "double ".repeat(19)
            + "1");
  }

  @Test
  void limitsTheGrowthOfAFile() {
    assertSays(
        "LL0203 the expansions of this file make more than 2,000,000 tokens",
        "match [{sum}] v = {word:double} {sum} -> [{sum}] {sum#1} {+} {sum#1};\n"
            + ("= " + "double ".repeat(15) + "1\n").repeat(40));
  }

  @Test
  void limitsUsesInsideEachOther() {
    String rule = "match [{item}] v = {word:so} {item} -> [{item}] {item};\n";
    assertSays("la", rule + "so ".repeat(3000) + "la");
    assertSays(
        "LL0203 more than 10,000 uses of macros stand inside each other",
        rule + "so ".repeat(10_001) + "la");
  }
}
