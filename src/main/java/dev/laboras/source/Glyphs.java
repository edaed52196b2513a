package dev.laboras.source;

import java.util.Arrays;
import java.util.Locale;

/** How characters look on a terminal. */
final class Glyphs {
  private static final int ZERO_WIDTH_JOINER = 0x200D;

  /**
   * The blocks of East Asian wide characters and emoji: the first of each, and one past its last.
   */
  private static final int[] WIDE = {
    0x1100, 0x1160, 0x231A, 0x231C, 0x2329, 0x232B, 0x23E9, 0x23ED, 0x2614, 0x2616, 0x2648, 0x2654,
    0x26A1, 0x26A2, 0x26AA, 0x26AC, 0x26BD, 0x26BF, 0x2705, 0x2706, 0x270A, 0x270C, 0x2728, 0x2729,
    0x274C, 0x274D, 0x2753, 0x2756, 0x2757, 0x2758, 0x2795, 0x2798, 0x2B1B, 0x2B1D, 0x2B50, 0x2B51,
    0x2E80, 0x303F, 0x3041, 0xA4D0, 0xA960, 0xA980, 0xAC00, 0xD7A4, 0xF900, 0xFB00, 0xFE10, 0xFE1A,
    0xFE30, 0xFE70, 0xFF01, 0xFF61, 0xFFE0, 0xFFE7, 0x16FE0, 0x1B300, 0x1F200, 0x1F650, 0x1F680,
    0x1F700, 0x1F7E0, 0x1F7F1, 0x1F90C, 0x1FA00, 0x1FA70, 0x1FB00, 0x20000, 0x3FFFE
  };

  private Glyphs() {}

  /** Returns {@code text} with escapes for what is invisible or would command the terminal. */
  static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .forEach(c -> shown.append(isUnprintable(c) ? escape(c) : Character.toString(c)));
    return shown.toString();
  }

  /** Returns how many cells a printable text takes. */
  static int width(String text) {
    return text.codePoints().map(Glyphs::width).sum();
  }

  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || c == ZERO_WIDTH_JOINER) {
      return 0;
    }
    int found = Arrays.binarySearch(WIDE, c);
    int boundsPassed = found >= 0 ? found + 1 : -found - 1;
    return 1 + boundsPassed % 2;
  }

  private static boolean isUnprintable(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      case Character.FORMAT -> c != ZERO_WIDTH_JOINER;
      default -> false;
    };
  }

  /** Returns the escape that LaborasLang and JSON share. */
  private static String escape(int c) {
    StringBuilder escape = new StringBuilder();
    for (char unit : Character.toChars(c)) {
      escape.append(String.format(Locale.ROOT, "\\u%04X", (int) unit));
    }
    return escape.toString();
  }
}
