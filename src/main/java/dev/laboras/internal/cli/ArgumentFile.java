package dev.laboras.internal.cli;

import dev.laboras.Source;
import dev.laboras.source.DiagnosticException;
import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads {@code @file}. Space separates words, double quotes keep it, and {@code #} starts a
 * comment. A backslash is an ordinary character, as Windows paths need.
 */
final class ArgumentFile {
  private final SourceFile file;
  private final String text;
  private int at;

  private ArgumentFile(SourceFile file) {
    this.file = file;
    this.text = file.text();
  }

  static boolean isNamedBy(String word) {
    return word.length() > 1 && word.startsWith("@");
  }

  /** Returns the words that {@code reference} stands for, those of the files it names included. */
  static List<String> expand(String reference) {
    List<String> words = new ArrayList<>();
    expand(reference, new ArrayList<>(), words);
    return words;
  }

  private static void expand(String reference, List<String> open, List<String> words) {
    Path path = Request.path(reference.substring(1));
    if (!Files.exists(path) || Files.isDirectory(path)) {
      throw CliMessage.ARGUMENT_FILE_NOT_FOUND.failure(path);
    }
    if (open.contains(reference)) {
      throw CliMessage.ARGUMENT_FILE_CYCLE.failure(path);
    }
    open.add(reference);
    boolean literal = false;
    for (String word : new ArgumentFile(Source.ofFile(path).read()).words()) {
      literal |= word.equals("--");
      if (isNamedBy(word) && !literal) {
        expand(word, open, words);
      } else {
        words.add(word);
      }
    }
    open.remove(reference);
  }

  private List<String> words() {
    List<String> words = new ArrayList<>();
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else if (text.charAt(at) == '#') {
        at = lineEnd();
      } else {
        words.add(word());
      }
    }
    return words;
  }

  private String word() {
    StringBuilder word = new StringBuilder();
    for (; at < text.length() && !Character.isWhitespace(text.charAt(at)); at++) {
      if (text.charAt(at) == '"') {
        int close = text.indexOf('"', at + 1);
        if (close < 0 || close > lineEnd()) {
          throw new DiagnosticException(CliMessage.OPEN_QUOTE.at(new Span(file, at, at + 1)));
        }
        word.append(text, at + 1, close);
        at = close;
      } else {
        word.append(text.charAt(at));
      }
    }
    return word.toString();
  }

  private int lineEnd() {
    return file.lineSpan(file.line(at)).end();
  }
}
