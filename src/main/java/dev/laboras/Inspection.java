package dev.laboras;

import dev.laboras.source.Diagnostic;
import java.util.List;

/** The services that make no assembly. */
final class Inspection {
  private Inspection() {}

  static List<Diagnostic> check(List<Source> sources, Options options) {
    return new Pipeline(sources, options).compile().diagnostics();
  }

  static Listing parse(Source source) {
    throw new UnsupportedOperationException("not wired yet");
  }

  static Listing expand(Source source) {
    throw new UnsupportedOperationException("not wired yet");
  }
}
