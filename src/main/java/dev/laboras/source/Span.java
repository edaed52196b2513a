package dev.laboras.source;

/**
 * A stretch of a source file.
 *
 * @param file the source
 * @param start the offset of the first character
 * @param end the offset after the last character
 */
public record Span(SourceFile file, int start, int end) {
  /** Returns the smallest span that covers this one and {@code other}, of the same file. */
  public Span to(Span other) {
    return new Span(file, Math.min(start, other.start), Math.max(end, other.end));
  }

  /** Returns the text that this span covers. */
  public String text() {
    return file.text().substring(start, end);
  }

  /** Returns the line where this span starts, counted from one. */
  public int line() {
    return file.line(start);
  }

  /** Returns the column where this span starts, counted from one. */
  public int column() {
    return file.column(start);
  }

  /** Returns the place in the form {@code name(line,column)}. */
  @Override
  public String toString() {
    return file.name() + "(" + line() + "," + column() + ")";
  }
}
