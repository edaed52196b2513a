package dev.laboras.grammar.internal.model;

import dev.laboras.grammar.Lex;

/**
 * A kind of token.
 *
 * @param constant its constant in the token enum
 * @param name its name in productions
 * @param label what messages call it
 * @param form what it looks like
 */
public record TokenType(Enum<?> constant, String name, String label, Form form) {
  /** The contents of one of the {@link Lex} annotations. */
  public sealed interface Form {}

  /** See {@link Lex.Text}. */
  public record Text(String spelling, boolean contextual, boolean reserved, String closedBy)
      implements Form {}

  /** See {@link Lex.Name}. */
  public record Name() implements Form {}

  /** See {@link Lex.Numeral}. */
  public record Numeral(
      boolean fraction,
      boolean leadingPoint,
      boolean trailingPoint,
      boolean exponent,
      boolean hexadecimal,
      String suffix)
      implements Form {}

  /** See {@link Lex.Quoted}. */
  public record Quoted(char quote, boolean multiline) implements Form {}

  /** See {@link Lex.Custom}. */
  public record Custom(Lex.Scanner scanner, String starts) implements Form {}
}
