package dev.laboras.robustness;

import static java.util.stream.Collectors.joining;

import dev.laboras.source.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes functions that apply any operator to any type, one to a line. Most are wrong. Without the
 * lines that the compiler refuses, what is left is valid code that no person would think of.
 */
final class Composer {
  private static final Path PHRASES = Path.of("src/test/resources/robustness/phrases.txt");
  private static final int LINES = 60;

  private final Map<String, List<List<String>>> rules = new HashMap<>();
  private final Choice choice;
  private String favouriteType = "";
  private int names;

  Composer(Choice choice) throws IOException {
    this.choice = choice;
    List<List<String>> rule = new ArrayList<>();
    for (String line : Files.readAllLines(PHRASES)) {
      if (line.startsWith("[")) {
        rule = new ArrayList<>();
        rules.put(line.substring(1, line.length() - 1), rule);
      } else if (!line.isEmpty()) {
        rule.add(List.of(line.split("  ")));
      }
    }
  }

  Specimen compose() {
    String lines = Stream.generate(this::line).limit(LINES).collect(joining("\n"));
    return Specimen.of("Composed.ll", phrase("header", 0) + "\n" + lines, choice.oneIn(3));
  }

  /** Returns the specimen without the lines that have errors. */
  static Specimen prune(Specimen specimen, List<Diagnostic> errors) {
    List<Integer> wrong = errors.stream().map(error -> error.span().line() - 1).toList();
    List<String> lines = specimen.text().lines().toList();
    return specimen.with(
        IntStream.range(0, lines.size())
            .filter(line -> !wrong.contains(line))
            .mapToObj(lines::get)
            .collect(joining("\n")));
  }

  private String line() {
    favouriteType = "int";
    favouriteType = phrase("T", 2);
    return phrase("line", 3 + choice.below(3));
  }

  /** {@code %X} is a phrase of the rule X, {@code %N} a new number, {@code %=} one type a line. */
  private String phrase(String name, int depth) {
    List<List<String>> rule = rules.get(name);
    String template =
        choice.among(depth <= 0 ? rule.get(0) : rule.stream().flatMap(List::stream).toList());
    StringBuilder phrase = new StringBuilder();
    for (int i = 0; i < template.length(); i++) {
      if (template.charAt(i) != '%' || name.equals("A") || name.equals("B")) {
        phrase.append(template.charAt(i));
        continue;
      }
      String hole = String.valueOf(template.charAt(++i));
      phrase.append(
          switch (hole) {
            case "N" -> names++;
            case "=" -> favouriteType;
            default -> phrase(hole, depth - 1);
          });
    }
    return phrase.toString();
  }
}
