package dev.laboras.robustness;

import java.util.List;
import java.util.Random;

/** Seeded choices. */
final class Choice {
  private final Random random;

  Choice(long seed) {
    random = new Random(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int odds) {
    return below(odds) == 0;
  }

  <T> T among(List<T> items) {
    return items.get(below(items.size()));
  }
}
