package dev.laboras.internal.cli;

import dev.laboras.Compilation;
import dev.laboras.ImmutantInterpreter;
import dev.laboras.Laboras;
import dev.laboras.Language;
import dev.laboras.Listing;
import dev.laboras.Source;
import dev.laboras.internal.cli.repl.Repl;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What each command does. Each returns the exit status, and throws if it cannot print. */
record Commands(Terminal terminal, Printer printer, Request request) {
  int execute() throws IOException {
    CommandLine line = request.line();
    if (line.has(Option.HELP)) {
      return print(Help.usage(line.command(), printer.usesColor(Terminal.OUT)));
    }
    if (line.has(Option.VERSION)) {
      return print(Version.describe(request.options().build()));
    }
    Command command = request.command();
    line.validate(command);
    return switch (command) {
      case COMPILE -> compile();
      case RUN -> run();
      case CHECK -> printer.report(Laboras.check(request.sources(), request.options().build()));
      case PARSE -> print(Laboras.parse(request.sources().get(0)));
      case EXPAND -> print(Laboras.expand(request.sources().get(0)));
      case DISASM -> disassemble();
      case REPL -> repl();
      case COMPLETION -> print(Help.completion());
    };
  }

  private int compile() {
    Path output = request.output();
    Compilation compilation = Laboras.compile(request.sources(), request.options().build());
    List<Diagnostic> diagnostics = new ArrayList<>(compilation.diagnostics());
    if (compilation.succeeded()) {
      try {
        compilation.assembly().save(output);
      } catch (DiagnosticException e) {
        diagnostics.add(e.diagnostic());
      }
    }
    return printer.report(diagnostics);
  }

  private int run() {
    List<Source> sources = request.sources();
    if (sources.size() == 1 && sources.get(0).language() == Language.IMMUTANT) {
      ImmutantInterpreter interpreter =
          new ImmutantInterpreter(terminal.reader(), terminal.writer());
      return reportAny(interpreter.run(sources.get(0).read()));
    }
    Compilation compilation = Laboras.compile(sources, request.options().debug(true).build());
    int status = reportAny(compilation.diagnostics());
    return compilation.succeeded()
        ? new ProgramRun(terminal).run(compilation.assembly(), request.line().programArguments())
        : status;
  }

  /** Standard error is the program's, so not even an empty JSON array goes there. */
  private int reportAny(List<Diagnostic> diagnostics) {
    return diagnostics.isEmpty() ? ExitStatus.DONE : printer.report(diagnostics);
  }

  private int disassemble() throws IOException {
    Disassembly.print(Request.path(request.line().files().get(0)), terminal.writer());
    return ExitStatus.DONE;
  }

  private int repl() throws IOException {
    Consumer<Diagnostic> errors = error -> printer.report(List.of(error));
    return terminal.isInteractive(Terminal.IN) && terminal.isInteractive(Terminal.OUT)
        ? Repl.onTerminal(errors)
        : Repl.onPipe(terminal.in(), terminal.out(), errors);
  }

  private int print(Listing listing) throws IOException {
    terminal.print(listing.text());
    return printer.report(listing.diagnostics());
  }

  private int print(String text) throws IOException {
    terminal.print(text);
    return ExitStatus.DONE;
  }
}
