package dev.laboras.macro.internal.t;

import dev.laboras.macro.internal.Limit;
import dev.laboras.macro.internal.MacroMessage;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import org.jspecify.annotations.Nullable;

/** Ends an expansion. Whoever catches it knows the use to blame. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Diagnostic diagnostic;

  /** Creates a failure whose span, if any, lies in a definition; null if that has had its error. */
  public Failure(@Nullable Diagnostic diagnostic) {
    super(null, null, false, false);
    this.diagnostic = diagnostic;
  }

  public static Failure past(Limit limit) {
    return new Failure(MacroMessage.PAST_LIMIT.at(null, limit.excess()));
  }

  /** Returns the error at {@code use}, or null if there is nothing new to report. */
  public @Nullable Diagnostic at(Span use) {
    if (diagnostic == null) {
      return null;
    }
    Diagnostic moved =
        new Diagnostic(diagnostic.code(), use, diagnostic.message(), diagnostic.notes());
    return diagnostic.span() == null ? moved : moved.withNote(diagnostic.span(), "it fails here");
  }
}
