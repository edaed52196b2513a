package dev.laboras.internal.lang.laboras.syntax;

import dev.laboras.grammar.Reporter;
import dev.laboras.grammar.Token;
import dev.laboras.source.Span;

/** Decodes literals. One that has no value is reported, and becomes an erroneous node. */
final class Literals {
  private static final String ESCAPES = "nrt0\\\"'u";

  private Literals() {}

  static Expression decode(Token literal, Reporter reporter) {
    Span span = literal.span();
    return switch ((TokenKind) literal.kind()) {
      case INTEGER -> integer(literal, false, reporter);
      case LONG -> integer(literal, true, reporter);
      case FLOAT -> real(span, Float.parseFloat(literal.text()), true, reporter);
      case DOUBLE -> real(span, Double.parseDouble(literal.text()), false, reporter);
      case CHAR_LITERAL -> character(span, literal.unquote(ESCAPES, reporter), reporter);
      case STRING_LITERAL -> new Expression.StringLiteral(span, literal.unquote(ESCAPES, reporter));
      default -> new Expression.BooleanLiteral(span, literal.kind() == TokenKind.TRUE);
    };
  }

  private static Expression integer(Token literal, boolean isLong, Reporter reporter) {
    String text = literal.text();
    boolean isHex = text.length() > 2 && (text.charAt(1) == 'x' || text.charAt(1) == 'X');
    try {
      long value =
          Long.parseUnsignedLong(
              text, isHex ? 2 : 0, text.length() - (isLong ? 1 : 0), isHex ? 16 : 10);
      return new Expression.IntegerLiteral(literal.span(), value, isLong);
    } catch (NumberFormatException e) {
      return SyntaxProblem.INTEGER_TOO_LARGE.instead(literal.span(), reporter);
    }
  }

  private static Expression real(Span span, double value, boolean isFloat, Reporter reporter) {
    return Double.isInfinite(value)
        ? SyntaxProblem.REAL_TOO_LARGE.instead(span, reporter, isFloat ? "float" : "double")
        : new Expression.RealLiteral(span, value, isFloat);
  }

  private static Expression character(Span span, String value, Reporter reporter) {
    if (value.length() == 1) {
      return new Expression.CharLiteral(span, value.charAt(0));
    } else if (value.isEmpty()) {
      return SyntaxProblem.EMPTY_CHAR.instead(span, reporter);
    }
    boolean isOneCharacter = value.codePointCount(0, value.length()) == 1;
    return (isOneCharacter ? SyntaxProblem.WIDE_CHAR : SyntaxProblem.LONG_CHAR)
        .instead(span, reporter);
  }
}
