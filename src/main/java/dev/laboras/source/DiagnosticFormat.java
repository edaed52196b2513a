package dev.laboras.source;

import java.util.List;

/** The ways to write diagnostics down. None depends on the locale, and lines end with LF. */
public enum DiagnosticFormat {
  /** The line that MSBuild and editors parse, then the source underlined, then the notes. */
  TEXT,
  /** The same as {@link #TEXT}, in a terminal's colours. */
  COLORED_TEXT,
  /** One JSON array, with an object for each diagnostic. */
  JSON;

  /** Returns {@code diagnostics} in this format. */
  public String render(List<Diagnostic> diagnostics) {
    return this == JSON
        ? JsonRenderer.render(diagnostics)
        : new TextRenderer(this == COLORED_TEXT).render(diagnostics);
  }
}
