package dev.laboras.source;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A named text. Lines end at LF, CR or CRLF; lines and columns count from one. */
public final class SourceFile {
  private final String name;
  private final String text;
  private volatile int @Nullable [] lineStarts;

  private SourceFile(String name, String text) {
    this.name = name;
    this.text = text;
  }

  /** Returns a source with this text, shown in diagnostics under {@code name}. */
  public static SourceFile of(String name, String text) {
    return new SourceFile(name, text);
  }

  /**
   * Returns a source with the text that {@code bytes} encode. A byte-order mark (UTF-8, UTF-16 or
   * UTF-32) decides the encoding, and is not part of the text.
   *
   * @param unmarked the encoding of bytes that have no mark
   * @throws DiagnosticException if the bytes are not text in that encoding
   */
  public static SourceFile decode(String name, byte[] bytes, Charset unmarked) {
    return new Decoder(name, bytes).decode(unmarked);
  }

  /** Returns the path or label that the user knows this source by. */
  public String name() {
    return name;
  }

  /** Returns the whole text. */
  public String text() {
    return text;
  }

  /** Returns the line that holds the character at {@code offset}. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns the column of the character at {@code offset}, in UTF-16 units as editors count. */
  public int column(int offset) {
    return offset - lineStarts()[line(offset) - 1] + 1;
  }

  /** Returns the span of a line, without its terminator. */
  public Span lineSpan(int line) {
    int[] starts = lineStarts();
    int start = starts[line - 1];
    int end = line < starts.length ? starts[line] : text.length();
    while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return new Span(this, start, end);
  }

  // Built on demand: a clean compile without debug information never asks for a line.
  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = findLineStarts();
      lineStarts = starts;
    }
    return starts;
  }

  private int[] findLineStarts() {
    int[] starts = new int[16];
    int count = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        if (count == starts.length) {
          starts = Arrays.copyOf(starts, count * 2);
        }
        starts[count++] = i + 1;
      }
    }
    return Arrays.copyOf(starts, count);
  }

  @Override
  public String toString() {
    return name;
  }
}
