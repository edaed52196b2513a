package dev.laboras.internal.cli.repl;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.CharBuffer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;

/** A running program's view of the terminal. Its input is edited too, and Ctrl-C breaks it off. */
final class TerminalStreams {
  private final Terminal terminal;
  private final LineReader editor;

  /** Output with no line end yet. Only {@code input} writes such, and the editor draws it. */
  private final StringBuilder prompt = new StringBuilder();

  final Reader input = new Input();
  final Writer output = new Output();

  TerminalStreams(Terminal terminal) {
    this.terminal = terminal;
    editor = editorOn(terminal).variable(LineReader.DISABLE_HISTORY, true).build();
  }

  /** Starts an editor that leaves '!', '\' and tabs as they are typed. */
  static LineReaderBuilder editorOn(Terminal terminal) {
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
        .option(LineReader.Option.INSERT_TAB, true);
  }

  private final class Input extends Reader {
    private CharBuffer line = CharBuffer.allocate(0);

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      try {
        if (!line.hasRemaining()) {
          line = CharBuffer.wrap(editor.readLine(prompt.toString().replace("%", "%%")) + "\n");
        }
      } catch (UserInterruptException e) {
        throw new InterruptedIOException();
      } catch (EndOfFileException e) {
        return -1;
      } finally {
        prompt.setLength(0);
      }
      int count = Math.min(length, line.remaining());
      line.get(buffer, offset, count);
      return count;
    }

    @Override
    public void close() {}
  }

  private final class Output extends Writer {
    @Override
    public void write(char[] text, int offset, int length) {
      int end = prompt.append(text, offset, length).lastIndexOf("\n") + 1;
      terminal.writer().append(prompt, 0, end).flush();
      prompt.delete(0, end);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
