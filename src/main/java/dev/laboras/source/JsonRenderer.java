package dev.laboras.source;

import static java.util.stream.Collectors.joining;

import dev.laboras.source.Diagnostic.Note;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes diagnostics for tools. */
final class JsonRenderer {
  private JsonRenderer() {}

  static String render(List<Diagnostic> diagnostics) {
    return diagnostics.isEmpty()
        ? "[]\n"
        : diagnostics.stream().map(JsonRenderer::object).collect(joining(",\n", "[\n", "\n]\n"));
  }

  private static String object(Diagnostic diagnostic) {
    return String.format(
        Locale.ROOT,
        "{\"severity\":%s,\"code\":%s,\"message\":%s,%s,\"notes\":[%s]}",
        word(diagnostic.code().severity()),
        string(diagnostic.code().id()),
        string(diagnostic.message()),
        place(diagnostic.span()),
        diagnostic.notes().stream().map(JsonRenderer::object).collect(joining(",")));
  }

  private static String object(Note note) {
    return String.format(
        Locale.ROOT,
        "{\"kind\":%s,\"message\":%s,%s}",
        word(note.kind()),
        string(note.message()),
        place(note.span()));
  }

  private static String place(@Nullable Span span) {
    if (span == null) {
      return "\"file\":null,\"line\":null,\"column\":null,\"endLine\":null,\"endColumn\":null";
    }
    return String.format(
        Locale.ROOT,
        "\"file\":%s,\"line\":%d,\"column\":%d,\"endLine\":%d,\"endColumn\":%d",
        string(span.file().name()),
        span.line(),
        span.column(),
        span.file().line(span.end()),
        span.file().column(span.end()));
  }

  private static String word(Enum<?> constant) {
    return string(constant.name().toLowerCase(Locale.ROOT));
  }

  private static String string(String text) {
    return '"' + Glyphs.printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }
}
