package dev.laboras.grammar.internal.engine;

import dev.laboras.source.Diagnostic;

/** Ends a parse that has reached a limit. */
final class Abandoned extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient Diagnostic cause;

  Abandoned(Diagnostic cause) {
    super(cause.message(), null, false, false);
    this.cause = cause;
  }
}
