package dev.laboras.grammar.internal.lexer;

import dev.laboras.grammar.internal.model.TokenType;

/**
 * Finds where a number ends. The text ends with a sentinel, so looking one ahead is always safe.
 */
final class Numerals {
  private Numerals() {}

  /** Returns the end of the number of this {@code form} at {@code start}, or {@code start}. */
  static int scan(TokenType.Numeral form, char[] text, int start) {
    int end = form.hexadecimal() ? hexadecimal(text, start) : start;
    if (end == start) {
      end = decimal(form, text, start);
    }
    if (end == start || form.suffix().isEmpty()) {
      return end;
    }
    return form.suffix().indexOf(text[end]) >= 0 ? end + 1 : start;
  }

  /** Returns the end of the letters, digits and fractions that follow a number and so spoil it. */
  static int spoilt(char[] text, int end) {
    int at = end;
    while (Words.isPart(text[at]) || (text[at] == '.' && isDigit(text[at + 1]))) {
      at++;
    }
    return at;
  }

  /** Returns whether a number of some other form could take {@code next} too. */
  static boolean mayGoOn(char next) {
    return next == '.' || Words.isPart(next);
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static int hexadecimal(char[] text, int start) {
    if (text[start] != '0' || (text[start + 1] != 'x' && text[start + 1] != 'X')) {
      return start;
    }
    int end = start + 2;
    while (text[end] < Vocabulary.ASCII && Character.digit(text[end], 16) >= 0) {
      end++;
    }
    return end > start + 2 ? end : start;
  }

  private static int decimal(TokenType.Numeral form, char[] text, int start) {
    int end = digits(text, start);
    if (text[end] == '.') {
      int fraction = digits(text, end + 1);
      boolean allowed =
          fraction > end + 1
              ? (end > start ? form.fraction() : form.leadingPoint())
              : end > start && form.trailingPoint();
      end = allowed ? fraction : end;
    }
    if (end > start && form.exponent() && (text[end] == 'e' || text[end] == 'E')) {
      int power = text[end + 1] == '+' || text[end + 1] == '-' ? end + 2 : end + 1;
      end = isDigit(text[power]) ? digits(text, power) : end;
    }
    return end;
  }

  private static int digits(char[] text, int start) {
    int end = start;
    while (isDigit(text[end])) {
      end++;
    }
    return end;
  }
}
