package dev.laboras.testing;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticFormat;
import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a test program's comments say of it.
 *
 * <pre>
 * // out: TEXT          a line of standard output; all of them, in order
 * // in: TEXT           a line of standard input
 * // err: TEXT          a part of standard error
 * // exit: N            the exit status, if not 0
 * // args: A B          the program's arguments
 * // flags: /dll        any of /ref:NAME, /dll, /windows and /debug
 * // runtime: mono      the only platform to try: mono or dotnet
 * // run: no            verify it, but do not run it
 * // error: CODE TEXT   an error on this line, or on the code above if the comment stands alone
 * // error@7: CODE      the same, with the column and without the message
 * // error@none: CODE   an error with no place
 * // warning: CODE      likewise; warnings are compared only in programs that list one
 * // note: TEXT         a note of the diagnostic before; help likewise
 * </pre>
 */
final class Expectations {
  private static final Pattern MARK =
      Pattern.compile(
          "// (out|in|err|exit|args|flags|runtime|run|error|warning|note|help)"
              + "(?:@(\\d+|none))?:(?: |$)");

  private final Map<String, List<String>> values = new HashMap<>();
  private final List<Expected> diagnostics = new ArrayList<>();

  Expectations(List<SourceFile> files) {
    files.forEach(this::read);
  }

  private void read(SourceFile file) {
    int codeLine = 1;
    List<String> lines = file.text().lines().toList();
    for (int number = 1; number <= lines.size(); number++) {
      String line = lines.get(number - 1);
      if (!line.isBlank() && !line.stripLeading().startsWith("//")) {
        codeLine = number;
      }
      List<MatchResult> marks = MARK.matcher(line).results().toList();
      for (int i = 0; i < marks.size(); i++) {
        int end = i + 1 < marks.size() ? marks.get(i + 1).start() : line.length();
        String text = line.substring(marks.get(i).end(), end);
        add(marks.get(i), end < line.length() ? text.stripTrailing() : text, file, codeLine);
      }
    }
  }

  private void add(MatchResult mark, String text, SourceFile file, int line) {
    String kind = mark.group(1);
    switch (kind) {
      case "error", "warning" ->
          diagnostics.add(new Expected(file, line, mark.group(2), kind + " " + text.strip()));
      case "note", "help" ->
          diagnostics.get(diagnostics.size() - 1).notes.add(kind + ": " + text.strip());
      default -> values.computeIfAbsent(kind, unused -> new ArrayList<>()).add(text);
    }
  }

  boolean isEmpty() {
    return values.isEmpty() && diagnostics.isEmpty();
  }

  List<String> all(String kind) {
    return values.getOrDefault(kind, List.of());
  }

  String text(String kind) {
    return all(kind).stream().map(line -> line + "\n").collect(joining());
  }

  List<String> words(String kind) {
    return Arrays.stream(text(kind).split("\\s+")).filter(word -> !word.isEmpty()).toList();
  }

  /** Fails unless these are the diagnostics listed. */
  void assertDiagnostics(List<Diagnostic> found, boolean everyWarning) {
    boolean withWarnings =
        everyWarning || diagnostics.stream().anyMatch(each -> each.text.startsWith("warning"));
    List<Expected> missing = new ArrayList<>(diagnostics);
    List<Diagnostic> unexpected = new ArrayList<>();
    for (Diagnostic diagnostic : found) {
      Expected match =
          missing.stream().filter(each -> each.matches(diagnostic)).findFirst().orElse(null);
      if (match != null) {
        missing.remove(match);
      } else if (withWarnings || diagnostic.isError()) {
        unexpected.add(diagnostic);
      }
    }
    assertEquals(
        missing.stream().map(each -> each + "\n").collect(joining()),
        DiagnosticFormat.TEXT.render(unexpected),
        "diagnostics that do not match");
  }

  private static final class Expected {
    private final SourceFile file;
    private final int line;
    private final @Nullable String column;
    private final String text;
    private final List<String> notes = new ArrayList<>();

    Expected(SourceFile file, int line, @Nullable String column, String text) {
      this.file = file;
      this.line = line;
      this.column = column;
      this.text = text;
    }

    boolean matches(Diagnostic diagnostic) {
      String head = (diagnostic.isError() ? "error " : "warning ") + diagnostic.code().id();
      List<String> itsNotes =
          diagnostic.notes().stream()
              .map(note -> note.kind().name().toLowerCase(Locale.ROOT) + ": " + note.message())
              .toList();
      return (text.equals(head) || text.equals(head + " " + diagnostic.message()))
          && isAt(diagnostic.span())
          && itsNotes.containsAll(notes);
    }

    private boolean isAt(@Nullable Span span) {
      if (span == null) {
        return "none".equals(column);
      }
      return span.file().name().equals(file.name())
          && span.line() == line
          && (column == null || column.equals(Integer.toString(span.column())));
    }

    @Override
    public String toString() {
      return file + "(" + line + (column == null ? "" : "," + column) + "): " + text + " " + notes;
    }
  }
}
