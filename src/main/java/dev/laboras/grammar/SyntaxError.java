package dev.laboras.grammar;

import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;

/**
 * The facts of a syntax error, from which a {@link Wording} makes a language's own diagnostic.
 *
 * @param problem what kind of error it is
 * @param span the wrong text, or the place of what is missing
 * @param tokens the tokens of the text
 * @param at the index of the wrong token, or of the bracket that is never closed
 * @param expected the name of the token or rule that was needed; empty if there is no single one
 * @param rule the name of the rule whose production needed it; empty if none did
 * @param standard the toolkit's own diagnostic
 */
public record SyntaxError(
    Problem problem,
    Span span,
    Tokens tokens,
    int at,
    String expected,
    String rule,
    Diagnostic standard) {

  /** Returns the wrong token. */
  public Token found() {
    return tokens.get(at);
  }

  /** The kinds of syntax error. */
  public enum Problem {
    /** A token that the grammar does not allow here. */
    UNEXPECTED_TOKEN,
    /** A block that is never closed. */
    UNCLOSED_BLOCK,
    /** Characters that start no token, or text in curly quotes. */
    STRAY_CHARACTER,
    /** Quoted text that is never closed. */
    UNCLOSED_QUOTE,
    /** A block comment that is never closed. */
    UNCLOSED_COMMENT,
    /** A number that runs into letters or a second fraction. */
    MALFORMED_NUMBER
  }

  /** Implemented by a {@link Syntax} class that has codes or words of its own for syntax errors. */
  public interface Wording {
    /** Returns the diagnostic for {@code error}; to report nothing new, return an earlier one. */
    Diagnostic describe(SyntaxError error);
  }
}
