package dev.laboras.internal.cli.repl;

import dev.laboras.ImmutantInterpreter;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Entries typed at a terminal, with line editing and history. Only this path loads JLine. */
final class TerminalPrompt implements Prompt, AutoCloseable {
  private final Terminal terminal;
  private final LineReader editor;
  private final TerminalStreams streams;

  /** Ctrl-C outside the editor will interrupt the calling thread. */
  TerminalPrompt(Terminal terminal, @Nullable Path history) {
    this.terminal = terminal;
    streams = new TerminalStreams(terminal);
    editor =
        TerminalStreams.editorOn(terminal)
            .parser(new EntryParser())
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "... ")
            .variable(LineReader.HISTORY_FILE, history)
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .build();
    Thread evaluator = Thread.currentThread();
    terminal.handle(
        Terminal.Signal.INT,
        signal -> {
          terminal.writer().append('\n').flush(); // Ends the line that shows ^C.
          evaluator.interrupt();
        });
    terminal.writer().println("Immutant. Ctrl-C stops a running program; Ctrl-D leaves.");
  }

  static TerminalPrompt open() throws IOException {
    return new TerminalPrompt(
        TerminalBuilder.builder().system(true).dumb(true).build(), historyFile());
  }

  private static @Nullable Path historyFile() {
    Path home = Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")));
    Path file = home.resolve(".laboras_history");
    return Files.isWritable(Files.exists(file) ? file : home) ? file : null;
  }

  @Override
  public @Nullable String readEntry() {
    Thread.interrupted(); // A Ctrl-C that stopped the last entry must not also stop the editor.
    try {
      return editor.readLine(">>> ");
    } catch (UserInterruptException e) {
      return "";
    } catch (EndOfFileException e) {
      return null;
    }
  }

  @Override
  public Reader input() {
    return streams.input;
  }

  @Override
  public Writer output() {
    return streams.output;
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }

  /** Makes Enter start a new line of the same entry until the entry is complete. */
  private static final class EntryParser extends DefaultParser {
    EntryParser() {
      setEscapeChars(null);
    }

    @Override
    public ParsedLine parse(String lines, int cursor, ParseContext context) {
      if (context == ParseContext.ACCEPT_LINE && !ImmutantInterpreter.isComplete(lines)) {
        throw new EOFError(-1, -1, "incomplete entry");
      }
      return super.parse(lines, cursor, context);
    }
  }
}
