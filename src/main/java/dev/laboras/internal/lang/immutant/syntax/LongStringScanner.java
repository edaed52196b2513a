package dev.laboras.internal.lang.immutant.syntax;

import dev.laboras.grammar.Lex;

/**
 * Finds a string of several lines. A quote whose partner was forgotten would pair with the start of
 * the next string and hide every error between, so what follows must be able to follow a value.
 */
public final class LongStringScanner implements Lex.Scanner {
  private static final String FOLLOWERS = ";,()+-*/%<>=!&|";

  @Override
  public int scan(String text, int start, int limit, Enum<?> previous) {
    boolean spansLines = false;
    boolean escaped = false;
    for (int at = start + 1; at < limit; at++) {
      char c = text.charAt(at);
      if (c == '"' && !escaped) {
        return spansLines && mayFollowValue(text, at + 1, limit) ? at + 1 : start;
      }
      spansLines |= c == '\n' || c == '\r';
      escaped = c == '\\' && !escaped;
    }
    return start;
  }

  private static boolean mayFollowValue(String text, int start, int limit) {
    int at = start;
    while (at < limit && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at == limit || FOLLOWERS.indexOf(text.charAt(at)) >= 0;
  }
}
