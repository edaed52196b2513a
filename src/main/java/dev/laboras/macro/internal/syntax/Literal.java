package dev.laboras.macro.internal.syntax;

import dev.laboras.macro.internal.automata.Symbol;
import dev.laboras.source.Span;

/**
 * A token in braces.
 *
 * @param spelling the host's source for an exact token, and otherwise empty
 * @param number what follows the {@code #} of {@code {expr#2}}, and otherwise zero
 */
public record Literal(Span span, Symbol symbol, String spelling, int number) {}
