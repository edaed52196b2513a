package dev.laboras.source;

/** A stable name for a kind of diagnostic. A language with its own codes implements this. */
public interface DiagnosticCode {
  /** Returns the code as users see it, such as {@code LL0004}. */
  String id();

  /** Returns whether diagnostics with this code reject the program. */
  Severity severity();
}
