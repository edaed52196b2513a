package dev.laboras.internal.lang.immutant.syntax;

import dev.laboras.grammar.SyntaxError;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;

/** Finds the row of Immutant's error table for a syntax error that the toolkit found. */
final class SyntaxWording {
  private SyntaxWording() {}

  static Diagnostic describe(SyntaxError error) {
    Span span = error.span();
    Diagnostic own =
        switch (error.problem()) {
          case UNCLOSED_QUOTE -> ImmutantError.UNTERMINATED_STRING.at(span);
          case MALFORMED_NUMBER -> ImmutantError.INVALID_NUMBER.at(span);
          case STRAY_CHARACTER -> stray(error);
          case UNCLOSED_BLOCK -> ImmutantError.UNCLOSED_BLOCK.at(span);
          case UNCLOSED_COMMENT -> ImmutantError.MISSING_PART.at(span, "'*/' after comment");
          case UNEXPECTED_TOKEN -> missing(error);
        };
    // The toolkit's notes, such as where a bracket was opened, hold in any language.
    return new Diagnostic(own.code(), own.span(), own.message(), error.standard().notes());
  }

  private static Diagnostic stray(SyntaxError error) {
    Span span = error.span();
    String text = span.file().text();
    boolean afterDigit = span.start() > 0 && Character.isDigit(text.charAt(span.start() - 1));
    return afterDigit && span.text().startsWith(".")
        ? ImmutantError.INVALID_NUMBER.at(span)
        : ImmutantError.INVALID_TOKEN.at(span, span.text());
  }

  private static Diagnostic missing(SyntaxError error) {
    Span span = error.span();
    return switch (error.expected() + " in " + error.rule()) {
      case "LeftParenthesis in IfElse" -> ImmutantError.MISSING_OPENING_PARENTHESIS.at(span, "if");
      case "LeftParenthesis in Loop" -> ImmutantError.MISSING_OPENING_PARENTHESIS.at(span, "while");
      case "LeftParenthesis in Function" ->
          ImmutantError.MISSING_OPENING_PARENTHESIS.at(span, "function name");
      case "RightParenthesis in IfElse", "RightParenthesis in Loop", "RightParenthesis in Group" ->
          ImmutantError.MISSING_CLOSING_PARENTHESIS.at(span);
      case "RightParenthesis in Arguments" -> ImmutantError.UNCLOSED_ARGUMENTS.at(span);
      case "RightParenthesis in Function" ->
          ImmutantError.MISSING_PART.at(span, "')' after parameters");
      case "Semicolon in Variable" ->
          ImmutantError.MISSING_SEMICOLON.at(span, "variable declaration");
      case "Semicolon in Evaluation" ->
          ImmutantError.MISSING_SEMICOLON.at(span, "expression statement");
      case "Semicolon in Exit" -> ImmutantError.MISSING_SEMICOLON.at(span, "return statement");
      case "Name in Variable" -> ImmutantError.MISSING_PART.at(span, "variable name");
      case "Name in Function" -> ImmutantError.MISSING_PART.at(span, "function or parameter name");
      case "Fn in Function" -> ImmutantError.MISSING_PART.at(span, "'fn' after 'pure' or 'impure'");
      default -> ImmutantError.MISSING_EXPRESSION.at(span);
    };
  }
}
