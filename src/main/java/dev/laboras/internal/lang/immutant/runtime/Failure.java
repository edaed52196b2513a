package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.source.Diagnostic;

/** A run-time error of the program, on its way out of the interpreter. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  Failure(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  Diagnostic diagnostic() {
    return diagnostic;
  }
}
