package dev.laboras.grammar.internal.lexer;

import dev.laboras.grammar.Reporter;
import dev.laboras.grammar.Token;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.HexFormat;

/** Decodes the escapes of quoted text. */
public final class Escapes {
  private static final String LETTERS = "0abfnrtv";
  private static final String MEANINGS = "\0\007\b\f\n\r\t\013";
  private static final int UNICODE_LENGTH = 6;

  private Escapes() {}

  /** See {@link Token#unquote}. */
  public static String decode(Token token, String escapes, Reporter reporter) {
    String text = token.text();
    int end = text.length() - 1;
    if (text.indexOf('\\') < 0) {
      return text.substring(1, end);
    }
    StringBuilder value = new StringBuilder(end);
    int at = 1;
    while (at < end) {
      char next = text.charAt(at + 1);
      if (text.charAt(at) != '\\') {
        value.append(text.charAt(at++));
      } else if (escapes.indexOf(next) < 0 || (next == 'u' && !isUnicode(text, at))) {
        reporter.report(unknown(token, at));
        value.append('\\').append(next);
        at += 2;
      } else if (next == 'u') {
        value.append((char) HexFormat.fromHexDigits(text, at + 2, at + UNICODE_LENGTH));
        at += UNICODE_LENGTH;
      } else {
        value.append(LETTERS.indexOf(next) < 0 ? next : MEANINGS.charAt(LETTERS.indexOf(next)));
        at += 2;
      }
    }
    return value.toString();
  }

  /** The closing quote is no digit, so this stops inside the text. */
  private static boolean isUnicode(String text, int start) {
    for (int at = start + 2; at < start + UNICODE_LENGTH; at++) {
      if (!HexFormat.isHexDigit(text.charAt(at))) {
        return false;
      }
    }
    return true;
  }

  private static Diagnostic unknown(Token token, int at) {
    Span span = token.span();
    int end = token.text().offsetByCodePoints(at, 2);
    if (span.end() - span.start() == token.text().length()) {
      span = new Span(span.file(), span.start() + at, span.start() + end);
    }
    return SyntaxMessage.UNKNOWN_ESCAPE
        .at(span, token.text().substring(at, end))
        .withHelp("write '\\\\' for a backslash");
  }
}
