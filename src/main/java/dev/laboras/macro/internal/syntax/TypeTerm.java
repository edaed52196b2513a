package dev.laboras.macro.internal.syntax;

import dev.laboras.macro.internal.automata.Pattern;
import dev.laboras.source.Span;

/** A type of T, as it is written. */
public sealed interface TypeTerm {
  /** {@code int} */
  record Int() implements TypeTerm {}

  /** {@code regexp_t} */
  record AnyTokens() implements TypeTerm {}

  /** The sequences that a pattern matches. */
  record Matching(Span span, Pattern pattern) implements TypeTerm {}

  /** {@code parameter -> result} */
  record Arrow(TypeTerm parameter, TypeTerm result) implements TypeTerm {}
}
