package dev.laboras.source.internal;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Finds the name that a misspelt one was probably meant to be. */
public final class Suggestions {
  private Suggestions() {}

  /** Returns one line of help for the nearest candidate, or none when nothing is near. */
  public static List<String> didYouMean(String name, Collection<String> candidates) {
    String wanted = name.toLowerCase(Locale.ROOT);
    int limit = Math.min(3, wanted.length() / 3);
    String best = null;
    for (String candidate : candidates) {
      if (!candidate.equals(name) && Math.abs(candidate.length() - wanted.length()) <= limit) {
        int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
        if (distance <= limit) {
          best = candidate;
          limit = distance - 1;
        }
      }
    }
    return best == null ? List.of() : List.of("did you mean '" + best + "'?");
  }

  /** The fewest insertions, deletions, replacements and swaps of neighbours that turn a into b. */
  private static int distance(String a, String b) {
    int[][] rows = new int[3][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      int[] row = rows[i % 3];
      int[] above = rows[(i + 2) % 3];
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        int replace = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
        }
      }
    }
    return rows[a.length() % 3][b.length()];
  }
}
