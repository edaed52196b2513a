package dev.laboras.grammar.internal.lexer;

/** What identifiers and the space between tokens are made of. */
public final class Words {
  private static final int ZERO_WIDTH_SPACE = 0x200B;
  private static final int BYTE_ORDER_MARK = 0xFEFF;
  private static final int NEXT_LINE = 0x85;

  /** Old Windows tools end a file with this. */
  private static final int CONTROL_Z = 0x1A;

  private static final boolean[] ASCII_PARTS = new boolean[Vocabulary.ASCII];

  static {
    for (char c = 0; c < Vocabulary.ASCII; c++) {
      ASCII_PARTS[c] = c == '_' || Character.isLetterOrDigit(c);
    }
  }

  private Words() {}

  /** Returns whether {@code text} has the form of an identifier. */
  public static boolean isWord(String text) {
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      if (i == 0 ? !isStart(text.codePointAt(i)) : !isPart(text.codePointAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  static boolean isStart(int c) {
    return c == '_' || Character.isLetter(c);
  }

  /** Marks count too: some scripts need them, and macOS saves accents as such. */
  static boolean isPart(int c) {
    if (c < Vocabulary.ASCII) {
      return isAsciiPart(c);
    }
    return Character.isLetterOrDigit(c)
        || Character.getType(c) == Character.NON_SPACING_MARK
        || Character.getType(c) == Character.COMBINING_SPACING_MARK;
  }

  static boolean isAsciiPart(int c) {
    return c < Vocabulary.ASCII && ASCII_PARTS[c];
  }

  static boolean isSpace(int c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == ZERO_WIDTH_SPACE
        || c == BYTE_ORDER_MARK
        || c == NEXT_LINE
        || c == CONTROL_Z;
  }

  static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }

  /** Returns whether {@code c} is a quotation mark of the kind that word processors write. */
  public static boolean isCurlyQuote(int c) {
    return (c >= '‘' && c <= '‟') || c == '«' || c == '»';
  }
}
