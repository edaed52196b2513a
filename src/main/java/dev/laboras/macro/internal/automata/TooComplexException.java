package dev.laboras.macro.internal.automata;

/** Thrown instead of building an automaton that is past a limit. */
public final class TooComplexException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception for an automaton of more than {@code limit} of these {@code things}. */
  TooComplexException(int limit, String things) {
    super("more than " + limit + " " + things, null, false, false);
  }
}
