package dev.laboras.internal.cli;

import java.io.IOException;
import java.io.Writer;

/** Flushes at the end of every line. */
final class LineWriter extends Writer {
  private final Writer out;

  LineWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void write(char[] text, int start, int length) throws IOException {
    out.write(text, start, length);
    if (new String(text, start, length).contains("\n")) {
      out.flush();
    }
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
