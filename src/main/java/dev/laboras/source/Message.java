package dev.laboras.source;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The wording of one diagnostic. Each phase keeps all of its wordings in one enum of these. */
public interface Message {
  /** Returns the code that this wording belongs to. */
  DiagnosticCode code();

  /** Returns the text, with {@code %s} for each argument. */
  String template();

  /** Returns this message as a diagnostic at {@code span}. */
  default Diagnostic at(@Nullable Span span, Object... arguments) {
    return new Diagnostic(code(), span, String.format(Locale.ROOT, template(), arguments));
  }
}
