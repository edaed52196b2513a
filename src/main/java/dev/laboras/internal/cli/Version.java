package dev.laboras.internal.cli;

import dev.laboras.Framework;
import dev.laboras.Options;
import dev.laboras.source.DiagnosticException;
import java.util.Objects;

/** The text of {@code --version}. */
final class Version {
  private Version() {}

  static String describe(Options options) {
    // The jar's manifest has the version; loose classes have none.
    String version = Version.class.getPackage().getImplementationVersion();
    return "laboras %s\njava: %s\nframework: %s\n"
        .formatted(
            Objects.requireNonNullElse(version, "(unpackaged)"),
            Runtime.version(),
            framework(options));
  }

  private static String framework(Options options) {
    try {
      return options.framework().map(Framework::at).orElseGet(Framework::find).toString();
    } catch (DiagnosticException e) {
      return "none (" + e.diagnostic().message() + ")";
    }
  }
}
