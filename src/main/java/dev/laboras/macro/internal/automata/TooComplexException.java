package dev.laboras.macro.internal.automata;

import java.util.Locale;

/** Thrown instead of building an automaton that is past a limit. */
public final class TooComplexException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String need;

  /** Creates the exception for an automaton of more than {@code limit} of these {@code things}. */
  TooComplexException(int limit, String things) {
    super(null, null, false, false);
    need = String.format(Locale.ROOT, "more than %,d %s", limit, things);
  }

  /** Returns what the automaton would need, in words. */
  public String need() {
    return need;
  }
}
