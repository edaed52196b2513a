package dev.laboras.benchmark;

import java.util.List;
import java.util.Random;

/** Writes valid LaborasLang of any length, the same on every run. */
final class Corpus {
  private static final List<String> OPERATORS = List.of("+", "-", "*", "&", "|", "^");
  private static final String FUNCTION =
      """
      // Mixes the arguments, in the way of ordinary code.
      public auto Mix%d = int(int seed, int count)
      {
          int total = %s;
          auto label = StringBuilder("mix");
          auto weights = {3, 5, 7};
          for (auto weight in weights)
          {
              if (total > weight && count != 0)
                  total -= %s;
              else
                  label.Append(%s);
          }
          while (count-- > 0)
              total = Math.Abs(total %% 1000) + label.Length;
          return total;
      };

      """;

  private final Random random = new Random(1);

  private Corpus() {}

  /** Returns a library of about this many lines. */
  static String library(int lines) {
    Corpus corpus = new Corpus();
    StringBuilder text = new StringBuilder("use System;\nuse System.Text;\n\n");
    for (int i = 0; i < lines / FUNCTION.lines().count(); i++) {
      text.append(
          FUNCTION.formatted(i, corpus.expression(2), corpus.expression(3), corpus.expression(1)));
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
}
