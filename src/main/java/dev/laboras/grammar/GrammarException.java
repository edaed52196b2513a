package dev.laboras.grammar;

/** Thrown when the annotations of a grammar are wrong. The message names the rule or token. */
public final class GrammarException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception with this message. */
  public GrammarException(String message) {
    super(message);
  }
}
