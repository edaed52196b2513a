package dev.laboras.grammar.internal.tools;

import java.util.Locale;

/** Writes text as a Java string literal. */
final class Quoting {
  private static final String SPECIAL = "\"\\\n\r\t";
  private static final String ESCAPES = "\"\\nrt";

  private Quoting() {}

  /** Letters beyond ASCII stay as they are, unless the result must be {@code ascii}. */
  static String quote(String text, boolean ascii) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (SPECIAL.indexOf(c) >= 0) {
        quoted.append('\\').append(ESCAPES.charAt(SPECIAL.indexOf(c)));
      } else if ((c >= ' ' && c <= '~') || (!ascii && Character.isLetterOrDigit(c))) {
        quoted.append(c);
      } else {
        quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      }
    }
    return quoted.append('"').toString();
  }
}
