package dev.laboras.grammar;

import dev.laboras.source.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a parse.
 *
 * @param <T> the type of the tree
 * @param value the tree, or null after an error that could not be recovered from
 * @param diagnostics errors and warnings in order of place, with at most 100 errors
 */
public record ParseResult<T>(@Nullable T value, List<Diagnostic> diagnostics) {
  /** Copies the diagnostics. */
  public ParseResult {
    diagnostics = List.copyOf(diagnostics);
  }

  /** Returns whether any diagnostic is an error. */
  public boolean hasErrors() {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }
}
