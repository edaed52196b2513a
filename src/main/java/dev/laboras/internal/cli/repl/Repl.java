package dev.laboras.internal.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.laboras.ImmutantInterpreter;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.SourceFile;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.function.Consumer;

/** Reads entries and runs them, all with the same variables. */
public final class Repl {
  /** The code of a stream that fails, after which no entry could show its result. */
  private static final String BROKEN_STREAM = "MISC_ERR-2";

  private Repl() {}

  /** Runs on the process's terminal until Ctrl-D, and returns the exit status. */
  public static int onTerminal(Consumer<Diagnostic> printer) throws IOException {
    try (TerminalPrompt prompt = TerminalPrompt.open()) {
      return run(prompt, printer);
    }
  }

  /** Runs on streams of UTF-8 until the input ends, and returns the exit status. */
  public static int onPipe(InputStream in, OutputStream out, Consumer<Diagnostic> printer)
      throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(in, UTF_8));
    return run(
        new PipePrompt(input, new BufferedWriter(new OutputStreamWriter(out, UTF_8))), printer);
  }

  static int run(Prompt prompt, Consumer<Diagnostic> printer) throws IOException {
    ImmutantInterpreter interpreter = new ImmutantInterpreter(prompt.input(), prompt.output());
    for (String entry = prompt.readEntry(); entry != null; entry = prompt.readEntry()) {
      for (Diagnostic error : interpreter.enter(SourceFile.of("repl", entry))) {
        printer.accept(error);
        if (error.code().id().equals(BROKEN_STREAM)) {
          return 1;
        }
      }
    }
    return 0;
  }
}
