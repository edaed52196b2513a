package dev.laboras.internal.cli;

import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticFormat;
import java.util.List;

/** Writes diagnostics to standard error, in the format that the command line asks for. */
record Printer(Terminal terminal, CommandLine line) {
  /** Prints all that a command has to say, and returns the exit status that goes with it. */
  int report(List<Diagnostic> diagnostics) {
    if (line.value(Option.FORMAT, "text").equals("json")) {
      terminal.printError(DiagnosticFormat.JSON.render(diagnostics));
    } else if (!diagnostics.isEmpty()) {
      DiagnosticFormat format =
          usesColor(Terminal.ERR) ? DiagnosticFormat.COLORED_TEXT : DiagnosticFormat.TEXT;
      for (Diagnostic diagnostic : diagnostics) {
        String origin = diagnostic.span() == null ? "laboras: " : "";
        terminal.printError(origin + format.render(List.of(diagnostic)));
      }
    }
    return ExitStatus.of(diagnostics);
  }

  boolean usesColor(int stream) {
    String when = line.value(Option.COLOR, "auto");
    return when.equals("always") || (when.equals("auto") && terminal.showsColor(stream));
  }
}
