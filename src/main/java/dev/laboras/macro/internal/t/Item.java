package dev.laboras.macro.internal.t;

import dev.laboras.macro.internal.automata.Symbol;

/** A token or pseudo-token in a sequence. */
public interface Item {
  Symbol symbol();

  /** Returns whether {@code other} is the same token, or a pseudo-token of the same tokens. */
  default boolean sameAs(Item other) {
    return symbol().equals(other.symbol());
  }

  /** A token that a definition writes. */
  record Written(Symbol symbol, String spelling) implements Item {}

  /** A token that {@code {int}[value]} makes. */
  record Made(Symbol symbol, long value) implements Item {}
}
