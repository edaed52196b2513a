package dev.laboras.internal.lang.laboras.macros;

import dev.laboras.grammar.Tokens;
import dev.laboras.internal.lang.laboras.syntax.LaborasParser;
import dev.laboras.internal.lang.laboras.syntax.TokenKind;
import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.util.Set;

/** Writes expansions as source that parses to the same tree, and that a person can read. */
final class Layout {
  /** Between one of these and one of the next, any expression stays whole. */
  private static final Set<String> SAFE_BEFORE =
      Set.of("", "(", "[", ",", ";", "=", "+=", "-=", "*=", "/=", "return", "in");

  private static final Set<String> SAFE_AFTER = Set.of("", ")", "]", ",", ";");

  private static final Set<String> SPACED_WORDS =
      Set.of("if", "else", "while", "for", "in", "return", "throw", "catch");

  private static final Set<TokenKind> ATOMS =
      Set.of(
          TokenKind.SYMBOL,
          TokenKind.INTEGER,
          TokenKind.LONG,
          TokenKind.FLOAT,
          TokenKind.DOUBLE,
          TokenKind.CHAR_LITERAL,
          TokenKind.STRING_LITERAL,
          TokenKind.TRUE,
          TokenKind.FALSE,
          TokenKind.NULL);

  private Layout() {}

  static String operand(String source, String before, String after) {
    boolean isSafe = SAFE_BEFORE.contains(before) && SAFE_AFTER.contains(after);
    return isSafe || isPrimary(tokens(source)) ? source : "(" + source + ")";
  }

  /** Braces keep an {@code else} from joining an {@code if} that ends the statement. */
  static String statement(String source, String after) {
    if (!after.equals("else")) {
      return source;
    }
    Tokens tokens = tokens(source);
    for (int at = 0; at < tokens.size(); at = tokens.after(at)) {
      if (tokens.kind(at) == TokenKind.IF) {
        return "{ " + source + " }";
      }
    }
    return source;
  }

  /** Returns whether the tokens are one group, or an atom with members, calls and indices. */
  private static boolean isPrimary(Tokens tokens) {
    if (!(tokens.kind(0) instanceof TokenKind first) || !ATOMS.contains(first)) {
      return tokens.kind(0) == TokenKind.LEFT_PARENTHESIS && tokens.after(0) == tokens.size();
    }
    int at = 1;
    while (at < tokens.size()) {
      Enum<?> kind = tokens.kind(at);
      if (kind == TokenKind.PERIOD) {
        at += 2;
      } else if (kind == TokenKind.LEFT_PARENTHESIS || kind == TokenKind.LEFT_BRACKET) {
        at = tokens.after(at);
      } else {
        return false;
      }
    }
    return true;
  }

  /** In a type, angle brackets are no operators, and so lose the spaces around them. */
  static String type(String source) {
    Tokens tokens = tokens(source);
    StringBuilder tight = new StringBuilder();
    int offset = 0;
    for (int at = 0; at < tokens.size(); at = tokens.after(at)) {
      Span span = tokens.get(at).span();
      boolean isAtAngle = isAngle(tokens.kind(at)) || isAngle(tokens.kind(at - 1));
      int end = tokens.get(tokens.after(at) - 1).span().end();
      tight.append(source, isAtAngle ? span.start() : offset, end);
      offset = end;
    }
    return tight.toString();
  }

  private static boolean isAngle(Enum<?> kind) {
    return kind == TokenKind.LESS || kind == TokenKind.MORE || kind == TokenKind.RIGHT_SHIFT;
  }

  /** Leaves the space out where people do, as long as the two tokens cannot run together. */
  static String separator(CharSequence written, String next) {
    int end = written.length();
    char last = written.charAt(end - 1);
    char first = next.charAt(0);
    boolean isTight =
        Character.isWhitespace(last)
            || "([.".indexOf(last) >= 0
            || ")],;".indexOf(first) >= 0
            || (isPrefix(written) && (first == '(' || isWordPart(first)))
            || (endsOperand(written, end) && (first == '(' || first == '['))
            || (next.equals(".") && !Character.isDigit(last))
            || (endsOperand(written, end) && (next.equals("++") || next.equals("--")));
    return isTight ? "" : " ";
  }

  private static boolean isPrefix(CharSequence written) {
    int before = written.length() - 1;
    char operator = written.charAt(before);
    while (before > 0 && written.charAt(before - 1) == ' ') {
      before--;
    }
    return operator == '!' || operator == '~' || (operator == '-' && !endsOperand(written, before));
  }

  private static boolean endsOperand(CharSequence written, int end) {
    int start = end;
    while (start > 0 && isWordPart(written.charAt(start - 1))) {
      start--;
    }
    if (start < end) {
      return !SPACED_WORDS.contains(written.subSequence(start, end).toString());
    }
    while (start > 0 && written.charAt(start - 1) == '>') {
      start--;
    }
    boolean closesType = start > 0 && start < end && isWordPart(written.charAt(start - 1));
    return closesType || (end > 0 && ")]\"'".indexOf(written.charAt(end - 1)) >= 0);
  }

  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }

  private static Tokens tokens(String source) {
    return LaborasParser.grammar()
        .tokenize(new Span(SourceFile.of("", source), 0, source.length()));
  }
}
