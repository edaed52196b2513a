package dev.laboras;

import dev.laboras.source.Diagnostic;
import java.util.List;

/**
 * A view of one source.
 *
 * @param text the view, which is empty when there are errors
 * @param diagnostics the errors and warnings, in order of place
 */
public record Listing(String text, List<Diagnostic> diagnostics) {
  /** Copies the diagnostics. */
  public Listing {
    diagnostics = List.copyOf(diagnostics);
  }

  /** Returns whether no diagnostic is an error. */
  public boolean succeeded() {
    return !Report.hasErrors(diagnostics);
  }
}
