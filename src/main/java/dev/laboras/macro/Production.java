package dev.laboras.macro;

import java.util.Set;

/**
 * A part of the host's grammar that macros can extend, and match as a pseudo-token.
 *
 * @param name what macros call it: {@code expr} for {@code {expr}}
 * @param label what messages call it, such as "an expression"
 * @param rule the host's rule that parses it
 * @param sites the {@link dev.laboras.grammar.Expandable} rules where its macros are tried, and
 *     where its finished nodes can stand; for an expression, that is the operand
 * @param endsEarly whether it ends before a token that the pattern expects next, even where the
 *     rule could go on
 * @param opener a token that announces it, and so ends such a pseudo-token before it, as a brace
 *     announces a block; empty for none
 */
public record Production(
    String name, String label, String rule, Set<String> sites, boolean endsEarly, String opener) {
  /** Copies the sites. */
  public Production {
    sites = Set.copyOf(sites);
  }
}
