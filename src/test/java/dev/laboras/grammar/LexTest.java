package dev.laboras.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class LexTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ***               | POWER TIMES
          if iffy let ąž_1  | IF NAME NAME NAME
          𝑥y e\u0301        | NAME NAME
          1 0xF 1. 1.5 2e-3 | WHOLE WHOLE REAL REAL REAL
          1-2               | WHOLE MINUS WHOLE
          a(*)*)b # c       | NAME NAME
          "a\\"b" `c`       | TEXT LONG_TEXT
          a\u00a0b\u200bc   | NAME NAME NAME
          a¬b               | NAME NOT NAME
          """)
  void splitsText(String text, String kinds) {
    Tokens tokens = Calc.GRAMMAR.tokenize(Calc.spanOf(text));
    StringJoiner found = new StringJoiner(" ");
    for (int i = 0; i < tokens.size(); i++) {
      found.add(tokens.kind(i).name());
    }
    assertEquals(kinds, found.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          a + "b;      | 1:5 this text is missing its closing "
          a; (* b;     | 1:4 this comment is missing its closing '*)'
          12ab;        | 1:1 '12ab' is not a valid number
          1.2.3;       | 1:1 '1.2.3' is not a valid number
          a $$$ b;     | 1:3 unexpected character '$'
          a – b;       | 1:3 unexpected character U+2013 (en dash)
          a \0 b;      | 1:3 unexpected character U+0000 (null)
          f(“a; b”);   | 1:3 “ is a curly quote, as word processors write them
          "a\\qb";     | 1:3 unknown escape sequence '\\q'; both characters are kept
          "\\u12";     | 1:2 unknown escape sequence '\\u'; both characters are kept
          """)
  void reportsWhatIsNoTokenOnce(String text, String error) {
    assertEquals(error, Calc.errors(Calc.parse(text)));
  }

  @Test
  void decodesEscapes() {
    assertEquals("<a\nA\\\"\\q> <b\nc>", Calc.parse("\"a\\n\\u0041\\\\\\\"\\q\"; `b\nc`;").value());
  }

  @Test
  void knowsLinesBracketsAndContextualWords() {
    Tokens tokens = Calc.GRAMMAR.tokenize(Calc.spanOf("let (a (b)) (* \r *) ("));
    assertTrue(tokens.is(0, Calc.Kind.LET) && tokens.is(0, Calc.Kind.NAME));
    assertFalse(tokens.is(2, Calc.Kind.LET));
    assertEquals(
        List.of(1, 7, 6, 8),
        List.of(tokens.after(0), tokens.after(1), tokens.after(3), tokens.after(7)));
    assertEquals(List.of(false, true), List.of(tokens.startsLine(6), tokens.startsLine(7)));
    assertEquals(Token.Special.END, tokens.get(8).kind());
    assertEquals(Token.Special.END, tokens.kind(-1));
  }

  @Test
  void keepsThousandsOfNamesApart() {
    StringBuilder text = new StringBuilder("Aa; BB;");
    for (int i = 0; i < 3000; i++) {
      text.append(" n").append(i).append(';');
    }
    assertEquals(text.toString().replace(";", "") + " {}", Calc.parse(text + " begin end").value());
  }
}
