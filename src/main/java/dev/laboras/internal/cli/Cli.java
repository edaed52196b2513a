package dev.laboras.internal.cli;

import dev.laboras.internal.files.IoErrors;
import dev.laboras.source.DiagnosticException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;

/** Carries out one command line, and turns every way that it can end into an exit status. */
record Cli(Terminal terminal) {
  int run(List<String> arguments) {
    CommandLine line = CommandLine.parse(arguments);
    Printer printer = new Printer(terminal, line);
    try {
      return new Commands(terminal, printer, new Request(line)).execute();
    } catch (DiagnosticException e) {
      return printer.report(List.of(e.diagnostic()));
    } catch (IOException e) {
      return outputFailed(e, printer);
    } catch (OutOfMemoryError e) {
      return printer.report(List.of(CliMessage.OUT_OF_MEMORY.failure().diagnostic()));
    } catch (RuntimeException | Error e) {
      return ourFault(e);
    }
  }

  /** A reader that has seen enough, such as {@code head}, is no failure. */
  private static int outputFailed(IOException failure, Printer printer) {
    String reason = IoErrors.reason(failure);
    return reason.equals("broken pipe")
        ? ExitStatus.DONE
        : printer.report(List.of(CliMessage.STANDARD_OUTPUT.at(null, reason)));
  }

  private int ourFault(Throwable fault) {
    terminal.printError("laboras: internal error: " + fault + "\n");
    if (terminal.variable("LABORAS_TRACE").isEmpty()) {
      terminal.printError(
          "This is a fault in Laboras, not in your program. LABORAS_TRACE=1 shows where.\n");
    } else {
      StringWriter trace = new StringWriter();
      fault.printStackTrace(new PrintWriter(trace));
      terminal.printError(trace.toString());
    }
    return ExitStatus.OUR_FAULT;
  }
}
