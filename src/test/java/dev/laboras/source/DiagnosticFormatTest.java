package dev.laboras.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

final class DiagnosticFormatTest {
  @Test
  void textShowsTheLineAndTheNotes() {
    SourceFile file = SourceFile.of("a.ll", "int total;\r\nlong total;\r\n");
    Diagnostic twice =
        new Diagnostic(ErrorCode.LOCAL_DECLARED_TWICE, new Span(file, 17, 22), "declared twice")
            .withNote(new Span(file, 4, 9), "first declared here")
            .withHelp("rename one");

    assertEquals(
        """
        a.ll(2,6): error LL0002: declared twice
           2 | long total;
             |      ^^^^^
        a.ll(1,5): note: first declared here
           1 | int total;
             |     -----
             = help: rename one
        """,
        DiagnosticFormat.TEXT.render(List.of(twice)));
  }

  @Test
  void tabsAreExpandedToStops() {
    assertEquals(List.of("    a   bad", "        ^^^"), excerpt("\ta\tbad", "bad"));
  }

  @Test
  void wideAndCombiningCharactersTakeTheirCells() {
    assertEquals(List.of("漢字 e\u0301 🙂 名", "          ^^"), excerpt("漢字 e\u0301 🙂 名", "名"));
  }

  @Test
  void controlCharactersAreEscaped() {
    assertEquals(
        List.of("\\u001B[2J\\u202E x", "                ^"), excerpt("\033[2J\u202E x", "x"));
  }

  @Test
  void namesAndMessagesAreEscapedToo() {
    Span span = new Span(SourceFile.of("a\n.ll", ""), 0, 0);
    assertEquals(
        "a\\u000A.ll(1,1): error LL0001: '\\u0007'\n",
        DiagnosticFormat.TEXT.render(List.of(new Diagnostic(ErrorCode.SYNTAX, span, "'\007'"))));
  }

  @Test
  void longLineIsCutAroundTheSpan() {
    assertEquals(
        List.of("..." + "a".repeat(40) + "bad" + "c".repeat(77) + "...", " ".repeat(43) + "^^^"),
        excerpt("a".repeat(500) + "bad" + "c".repeat(500), "bad"));
  }

  @Test
  void spanOfSeveralLinesShowsItsFirst() {
    assertEquals(List.of("f(one,", " ^^^^^"), excerpt("f(one,\n two)", "(one,\n two)"));
  }

  @Test
  void placeAfterTheLastCharacterGetsACaret() {
    assertEquals(List.of("int a", "     ^"), excerpt("int a\n", "\n"));
  }

  @Property(tries = 300, seed = "1")
  void anySpanOfAnyTextRendersAsPrintableLines(
      @ForAll @StringLength(max = 300) @Chars({'a', '\t', '\r', '\n', 0, '漢', 0xD83D, 0xDE42})
          String text,
      @ForAll @IntRange(max = 300) int start,
      @ForAll @IntRange(max = 300) int length) {
    Span span =
        new Span(
            SourceFile.of("a.ll", text),
            Math.min(start, text.length()),
            Math.min(start + length, text.length()));

    String shown =
        DiagnosticFormat.TEXT.render(List.of(new Diagnostic(ErrorCode.SYNTAX, span, "")));

    assertTrue(shown.matches("(\\P{C}+\n){1,3}"), shown);
  }

  @Test
  void colorTellsWarningsFromErrors() {
    assertEquals(
        """
        \033[1;31merror LL0001\033[0m\033[1m: a\033[0m
        \033[1;33mwarning LL0151\033[0m\033[1m: b\033[0m
        """,
        DiagnosticFormat.COLORED_TEXT.render(
            List.of(
                new Diagnostic(ErrorCode.SYNTAX, null, "a"),
                new Diagnostic(ErrorCode.UNUSED_LOCAL, null, "b"))));
  }

  @Test
  void jsonHasEveryFieldAndEscapesText() {
    Span span = new Span(SourceFile.of("dir\\ž.ll", "ab\ncd"), 1, 4);
    Diagnostic warning = new Diagnostic(ErrorCode.UNUSED_LOCAL, span, "\"a\"\n").withHelp("go");

    assertEquals(
        """
        [
        {"severity":"warning","code":"LL0151","message":"\\"a\\"\\u000A","file":"dir\\\\ž.ll",\
        "line":1,"column":2,"endLine":2,"endColumn":2,"notes":[{"kind":"help","message":"go",\
        "file":null,"line":null,"column":null,"endLine":null,"endColumn":null}]}
        ]
        """,
        DiagnosticFormat.JSON.render(List.of(warning)));
    assertEquals("[]\n", DiagnosticFormat.JSON.render(List.of()));
  }

  /** Returns the source line and the underline, without their gutter. */
  private static List<String> excerpt(String text, String culprit) {
    int start = text.indexOf(culprit);
    Span span = new Span(SourceFile.of("a.ll", text), start, start + culprit.length());
    return DiagnosticFormat.TEXT
        .render(List.of(new Diagnostic(ErrorCode.SYNTAX, span, "")))
        .lines()
        .skip(1)
        .map(line -> line.substring("   1 | ".length()))
        .toList();
  }
}
