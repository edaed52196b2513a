package dev.laboras.source;

import dev.laboras.source.Diagnostic.Note;
import java.util.List;
import java.util.Locale;

/** Writes diagnostics for people. */
final class TextRenderer {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String YELLOW = "1;33";
  private static final String BLUE = "1;34";
  private static final String CYAN = "1;36";
  private static final int LINE_NUMBER_WIDTH = 4;

  private final StringBuilder out = new StringBuilder();
  private final boolean colored;

  TextRenderer(boolean colored) {
    this.colored = colored;
  }

  String render(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      diagnostic(diagnostic);
    }
    return out.toString();
  }

  private void diagnostic(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    String color = diagnostic.isError() ? RED : YELLOW;
    if (span != null) {
      paint(BOLD, span + ": ");
    }
    paint(color, (diagnostic.isError() ? "error " : "warning ") + diagnostic.code().id());
    paint(BOLD, ": " + diagnostic.message());
    out.append('\n');
    if (span != null) {
      excerpt(span, "^", color);
    }
    for (Note note : diagnostic.notes()) {
      note(note);
    }
  }

  private void note(Note note) {
    Span span = note.span();
    if (span == null) {
      paint(BLUE, " ".repeat(LINE_NUMBER_WIDTH) + " = ");
    } else {
      paint(BOLD, span + ": ");
    }
    paint(CYAN, note.kind().name().toLowerCase(Locale.ROOT));
    out.append(": ").append(Glyphs.printable(note.message())).append('\n');
    if (span != null) {
      excerpt(span, "-", CYAN);
    }
  }

  private void excerpt(Span span, String underline, String color) {
    Excerpt excerpt = Excerpt.of(span);
    if (excerpt.line().isEmpty()) {
      return;
    }
    String number = Integer.toString(span.line());
    int gutter = Math.max(LINE_NUMBER_WIDTH, number.length());
    paint(BLUE, " ".repeat(gutter - number.length()) + number + " | ");
    out.append(excerpt.line()).append('\n');
    paint(BLUE, " ".repeat(gutter) + " | ");
    out.append(" ".repeat(excerpt.indent()));
    paint(color, underline.repeat(excerpt.width()));
    out.append('\n');
  }

  private void paint(String style, String text) {
    String printable = Glyphs.printable(text);
    out.append(colored ? "\033[" + style + "m" + printable + "\033[0m" : printable);
  }
}
