package dev.laboras.source;

import org.jspecify.annotations.Nullable;

/** A failure that the user can mend, such as a file that cannot be read or written. */
public final class DiagnosticException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  /** Creates an exception that reports {@code diagnostic}. */
  public DiagnosticException(Diagnostic diagnostic) {
    this(diagnostic, null);
  }

  /** Creates an exception that reports {@code diagnostic}, which explains {@code cause}. */
  public DiagnosticException(Diagnostic diagnostic, @Nullable Throwable cause) {
    super(diagnostic.toString(), cause);
    this.diagnostic = diagnostic;
  }

  /** Returns what to tell the user. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
