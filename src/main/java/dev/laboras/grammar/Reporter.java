package dev.laboras.grammar;

import dev.laboras.source.Diagnostic;

/** Takes the errors and warnings that a rule's method finds. A repeated one counts once. */
public interface Reporter {
  /** Adds {@code diagnostic} to the result of the parse. */
  void report(Diagnostic diagnostic);
}
