package dev.laboras.macro.internal.syntax;

import dev.laboras.grammar.Lex;

/** Finds the end of a token in braces. Its first character is always its own, even a brace. */
final class BracesScanner implements Lex.Scanner {
  @Override
  public int scan(String text, int start, int limit, Enum<?> previous) {
    int first = start + 1;
    while (first < limit && text.charAt(first) == ' ') {
      first++;
    }
    char quote = 0;
    for (int at = first; at < limit && text.charAt(at) != '\n' && text.charAt(at) != '\r'; at++) {
      char c = text.charAt(at);
      if (quote != 0) {
        at += c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (c == '}' && at > first) {
        return at + 1;
      }
    }
    return start;
  }
}
