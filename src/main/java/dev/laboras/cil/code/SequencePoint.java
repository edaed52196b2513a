package dev.laboras.cil.code;

import dev.laboras.cil.internal.text.Spelling;

/**
 * Says which source text the instructions after it come from. Lines and columns count from 1, and
 * the end is exclusive. Of several points with no instruction between them, the last holds.
 */
public final class SequencePoint extends CodeElement {
  private static final int HIDDEN_LINE = 0xFEEFEE;

  private final Document document;
  private final int startLine;
  private final int startColumn;
  private final int endLine;
  private final int endColumn;

  /** Makes a point. Columns past what the format holds are cut back when it is written. */
  public SequencePoint(
      Document document, int startLine, int startColumn, int endLine, int endColumn) {
    if ((startLine | startColumn | endColumn) < 0 || endLine < startLine) {
      throw new IllegalArgumentException("a sequence point is negative or ends before its start");
    }
    this.document = document;
    this.startLine = startLine;
    this.startColumn = startColumn;
    this.endLine = endLine;
    this.endColumn = endColumn;
  }

  /** Returns a point for code that has no source, which debuggers step over. */
  public static SequencePoint hidden(Document document) {
    return new SequencePoint(document, HIDDEN_LINE, 0, HIDDEN_LINE, 0);
  }

  /** Returns whether the code has no source. */
  public boolean isHidden() {
    return startLine == HIDDEN_LINE;
  }

  /** Returns the source file. */
  public Document document() {
    return document;
  }

  /** Returns the line of the first character. */
  public int startLine() {
    return startLine;
  }

  /** Returns the column of the first character. */
  public int startColumn() {
    return startColumn;
  }

  /** Returns the line of the last character. */
  public int endLine() {
    return endLine;
  }

  /** Returns the column after the last character. */
  public int endColumn() {
    return endColumn;
  }

  @Override
  public String toString() {
    String range = startLine + "," + endLine + " : " + startColumn + "," + endColumn;
    return ".line " + range + " " + Spelling.quoted(document.name(), '\'');
  }
}
