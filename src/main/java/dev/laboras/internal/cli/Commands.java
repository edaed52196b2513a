package dev.laboras.internal.cli;

import dev.laboras.Compilation;
import dev.laboras.Laboras;
import dev.laboras.Language;
import dev.laboras.Listing;
import dev.laboras.Source;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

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
      return interpret(sources.get(0));
    }
    Compilation compilation = Laboras.compile(sources, request.options().debug(true).build());
    if (!compilation.diagnostics().isEmpty()) {
      int status = printer.report(compilation.diagnostics());
      if (status != ExitStatus.DONE) {
        return status;
      }
    }
    return new ProgramRun(terminal).run(compilation.assembly(), request.line().programArguments());
  }

  private int interpret(Source source) {
    throw new UnsupportedOperationException("not wired yet: " + source);
  }

  private int disassemble() throws IOException {
    throw new IOException("not wired yet");
  }

  private int repl() {
    throw new UnsupportedOperationException("not wired yet");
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
