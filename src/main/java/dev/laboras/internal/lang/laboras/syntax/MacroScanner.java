package dev.laboras.internal.lang.laboras.syntax;

import dev.laboras.grammar.Lex;
import dev.laboras.grammar.Token;

/**
 * Takes a whole macro definition as one token. It is written in a language of its own, whose
 * brackets do not pair as LaborasLang's do.
 */
final class MacroScanner implements Lex.Scanner {
  private static final String RULE = "match";
  private static final String FUNCTION = "macro";

  @Override
  public int scan(String text, int start, int limit, Enum<?> previous) {
    boolean found = startsRule(text, start) || startsFunction(text, start);
    return found && mayEndStatement(previous) ? endOfDefinition(text, start, limit) : start;
  }

  private static boolean startsRule(String text, int start) {
    if (!text.startsWith(RULE, start)) {
      return false;
    }
    int bracket = skipSpace(text, start + RULE.length());
    return text.startsWith("[", bracket) && text.startsWith("{", skipSpace(text, bracket + 1));
  }

  private static boolean startsFunction(String text, int start) {
    if (!text.startsWith(FUNCTION, start)) {
      return false;
    }
    int name = skipSpace(text, start + FUNCTION.length());
    return name > start + FUNCTION.length()
        && name < text.length()
        && (Character.isLetter(text.codePointAt(name)) || text.charAt(name) == '_');
  }

  private static boolean mayEndStatement(Enum<?> kind) {
    return kind == Token.Special.END
        || kind == TokenKind.END_OF_LINE
        || kind == TokenKind.LEFT_CURLY_BRACE
        || kind == TokenKind.RIGHT_CURLY_BRACE
        || kind == TokenKind.RIGHT_PARENTHESIS
        || kind == TokenKind.ELSE
        || kind == TokenKind.MACRO_DEFINITION;
  }

  /** A definition that lacks its semicolon ends before the brace that closes its block. */
  private static int endOfDefinition(String text, int start, int limit) {
    int end = start;
    for (int at = start; at < limit && text.charAt(at) != '}'; at = skipSpace(text, end)) {
      if (text.charAt(at) == ';') {
        return at + 1;
      }
      end = text.charAt(at) == '{' ? endOfTokenLiteral(text, at, limit) : at + 1;
    }
    return Math.min(end, limit);
  }

  /** The first character is the token's even if it is a closing brace; quotes hide others. */
  private static int endOfTokenLiteral(String text, int start, int limit) {
    char quote = 0;
    for (int at = start + 1; at < limit && !isLineBreak(text.charAt(at)); at++) {
      char c = text.charAt(at);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
        at += c == '\\' ? 1 : 0;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (c == '}' && (at > start + 1 || !text.startsWith("}", at + 1))) {
        return at + 1;
      }
    }
    return start + 1;
  }

  private static int skipSpace(String text, int from) {
    int at = from;
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at))) {
        at++;
      } else if (text.startsWith("//", at)) {
        while (at < text.length() && !isLineBreak(text.charAt(at))) {
          at++;
        }
      } else if (text.startsWith("/*", at)) {
        int close = text.indexOf("*/", at + 2);
        at = close < 0 ? text.length() : close + 2;
      } else {
        break;
      }
    }
    return at;
  }

  private static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }
}
