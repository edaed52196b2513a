package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.internal.lang.immutant.syntax.ImmutantError;
import dev.laboras.source.Span;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.io.Writer;

/** A program's input and output. */
final class Console {
  private final Reader input;
  private final Writer output;
  private boolean afterCarriageReturn;

  Console(Reader input, Writer output) {
    this.input = input;
    this.output = output;
  }

  void write(String text, Span place) {
    try {
      output.write(text);
    } catch (IOException e) {
      throw failure("write the output", e, place);
    }
  }

  void flush(Span place) {
    try {
      output.flush();
    } catch (IOException e) {
      throw failure("write the output", e, place);
    }
  }

  /** Returns the next line, or "" at the end. Never reads ahead: the reader is the caller's. */
  String readLine(Span place) {
    flush(place);
    StringBuilder line = new StringBuilder();
    try {
      int c = input.read();
      if (c == '\n' && afterCarriageReturn) {
        c = input.read();
      }
      for (; c != -1 && c != '\n' && c != '\r'; c = input.read()) {
        line.append((char) c);
      }
      afterCarriageReturn = c == '\r';
    } catch (IOException e) {
      throw failure("read the input", e, place);
    }
    return line.toString();
  }

  private static Failure failure(String action, IOException cause, Span place) {
    if (cause instanceof InterruptedIOException) {
      return Machine.interruption(place);
    }
    return new Failure(
        ImmutantError.BROKEN_STREAM.at(place, action, String.valueOf(cause.getMessage())));
  }
}
