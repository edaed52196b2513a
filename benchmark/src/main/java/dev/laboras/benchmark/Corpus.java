package dev.laboras.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Writes valid programs of any length, the same on every run, in LaborasLang and in C#. */
public final class Corpus {
  private static final int LINES_PER_FILE = 1000;
  private static final List<String> OPERATORS = List.of("+", "-", "*", "&", "|", "^");

  /** LaborasLang, which a few replacements turn into C#. */
  private static final String FUNCTION =
      """
      // Mixes the arguments, in the way of ordinary code.
      public auto Mix%d = int(int seed, int count)
      {
          int total = %s;
          auto label = StringBuilder("mix");
          int[] weights = {3, 5, 7};
          for (auto weight in weights)
          {
              if (total > weight && count != 0)
                  total -= %s;
              else
                  label.Append(%s);
          }
          while (count-- > 0)
              total = Math.Abs(total %% 1000) + label.Length;
          return total ^ %s;
      };

      """;

  private static final String MAIN =
      """
      use System;

      entry auto Main = void()
      {
          int total = 0;
      %s    Console.WriteLine(total);
      };
      """;

  private final Random random = new Random(1);

  private Corpus() {}

  /**
   * Takes {@code LINES FOLDER}, and writes a program to {@code ll} and {@code cs} in the folder.
   */
  public static void main(String[] arguments) throws IOException {
    Path laboras = Files.createDirectories(Path.of(arguments[1], "ll"));
    Path csharp = Files.createDirectories(Path.of(arguments[1], "cs"));
    for (Map.Entry<String, String> file : program(Integer.parseInt(arguments[0])).entrySet()) {
      String name = file.getKey();
      Files.writeString(laboras.resolve(name + ".ll"), file.getValue());
      Files.writeString(csharp.resolve(name + ".cs"), inCSharp(name, file.getValue()));
    }
  }

  /** Returns a library of about this many lines. */
  static String library(int lines) {
    return new Corpus().file(lines);
  }

  /** Returns the text of each class of a program that runs all its code and prints a checksum. */
  static Map<String, String> program(int lines) {
    Corpus corpus = new Corpus();
    Map<String, String> files = new LinkedHashMap<>();
    StringBuilder calls = new StringBuilder();
    int last = functionsIn(LINES_PER_FILE) - 1;
    for (int i = 0; i < Math.max(1, lines / LINES_PER_FILE); i++) {
      files.put("Part" + i, corpus.file(LINES_PER_FILE));
      calls.append("    total = total * 31 + Part%d.Mix%d(total, 3);\n".formatted(i, last));
    }
    files.put("Program", MAIN.formatted(calls));
    return files;
  }

  private static int functionsIn(int lines) {
    return lines / (int) FUNCTION.lines().count();
  }

  private String file(int lines) {
    StringBuilder text = new StringBuilder("use System;\nuse System.Text;\n\n");
    for (int i = 0; i < functionsIn(lines); i++) {
      String rest = i == 0 ? "seed" : "Mix%d(total, 2)".formatted(i - 1);
      text.append(FUNCTION.formatted(i, expression(2), expression(3), expression(1), rest));
    }
    return text.toString();
  }

  private String expression(int depth) {
    if (depth == 0) {
      return pick(List.of("seed", "count", Integer.toString(random.nextInt(100))));
    }
    return "(%s %s %s)"
        .formatted(expression(depth - 1), pick(OPERATORS), expression(random.nextInt(depth)));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String inCSharp(String name, String laboras) {
    return laboras
            .replaceFirst("\n\n", "\nstatic class " + name + " {\n")
            .replaceAll("(?:public|entry) auto (\\w+) = (\\w+)", "public static $2 $1")
            .replace("use ", "using ")
            .replace("for (auto", "foreach (var")
            .replace("auto label = ", "var label = new ")
            .replace("\n};", "\n}")
        + "}\n";
  }
}
