package dev.laboras.robustness;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Cuts a text of any of the languages into tokens, near enough, without the lexer under test. */
final class Words {
  private static final Pattern WORD =
      Pattern.compile(
          "\\s*+(?://.*|/\\*(?s:.*?)\\*/|\"(?:[^\"\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\\n]|\\\\.)++'"
              + "|\\d*\\.\\d\\w*|[\\p{L}\\d_]+|::|\\+\\+|--|->|=>"
              + "|(?:<<|>>|&&|\\|\\||\\*\\*|[-+*/%&|^<>=!])=?|\\S)");

  private Words() {}

  /** Returns the tokens, each with the space before it. */
  static List<String> of(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  static String withoutComments(String text) {
    return of(text).stream()
        .filter(word -> !word.strip().startsWith("//") && !word.strip().startsWith("/*"))
        .collect(joining());
  }
}
