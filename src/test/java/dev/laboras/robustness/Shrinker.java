package dev.laboras.robustness;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Cuts a text down to little more than what shows a fault. */
final class Shrinker {
  private static final int MAX_TRIALS = 400;

  private final Predicate<String> showsFault;
  private int trials;

  private Shrinker(Predicate<String> showsFault) {
    this.showsFault = showsFault;
  }

  static String shrink(String text, Predicate<String> showsFault) {
    Shrinker shrinker = new Shrinker(showsFault);
    return shrinker.without(Words.of(shrinker.without(List.of(text.split("(?<=\n)")))));
  }

  private String without(List<String> pieces) {
    List<String> kept = pieces;
    for (int run = kept.size() / 2; run > 0; run = run > 4 ? run / 2 : run - 1) {
      for (int at = kept.size() - run; at >= 0 && trials++ < MAX_TRIALS; at -= run) {
        List<String> fewer = new ArrayList<>(kept);
        fewer.subList(at, at + run).clear();
        if (showsFault.test(String.join("", fewer))) {
          kept = fewer;
        }
      }
    }
    return String.join("", kept);
  }
}
