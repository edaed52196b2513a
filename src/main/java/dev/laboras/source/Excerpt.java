package dev.laboras.source;

/**
 * The first line of a span as a terminal shows it.
 *
 * @param line the printable text, cut around the span when it is long
 * @param indent the cells before the span
 * @param width the cells of the span, one at the least
 */
record Excerpt(String line, int indent, int width) {
  private static final int MAX_CHARACTERS = 120;
  private static final int CHARACTERS_BEFORE_SPAN = 40;
  private static final int TAB_STOP = 4;
  private static final String CUT = "...";

  static Excerpt of(Span span) {
    String text = span.file().text();
    Span whole = span.file().lineSpan(span.line());
    int start = Math.min(span.start(), whole.end());
    int latestFrom = Math.min(start - CHARACTERS_BEFORE_SPAN, whole.end() - MAX_CHARACTERS);
    int from = characterStart(text, Math.max(whole.start(), latestFrom));
    int to = characterStart(text, Math.min(whole.end(), from + MAX_CHARACTERS));
    int end = Math.max(start, Math.min(span.end(), to));

    StringBuilder line = new StringBuilder(from > whole.start() ? CUT : "");
    int indent = append(line, text.substring(from, start));
    int width = append(line, text.substring(start, end)) - indent;
    append(line, text.substring(end, to));
    line.append(to < whole.end() ? CUT : "");
    return new Excerpt(line.toString().stripTrailing(), indent, Math.max(1, width));
  }

  /** Appends {@code text} with its tabs expanded, and returns the width of the line so far. */
  private static int append(StringBuilder line, String text) {
    int from = 0;
    for (int tab = text.indexOf('\t'); tab >= 0; tab = text.indexOf('\t', from)) {
      line.append(Glyphs.printable(text.substring(from, tab)));
      line.append(" ".repeat(TAB_STOP - Glyphs.width(line.toString()) % TAB_STOP));
      from = tab + 1;
    }
    return Glyphs.width(line.append(Glyphs.printable(text.substring(from))).toString());
  }

  /** Steps back from the middle of a surrogate pair. */
  private static int characterStart(String text, int offset) {
    boolean splitsPair =
        offset > 0
            && offset < text.length()
            && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
    return splitsPair ? offset - 1 : offset;
  }
}
