package dev.laboras.differential;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The choices that shape one program. */
record Dice(Random random) {
  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int odds) {
    return below(odds) == 0;
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  <T> T pick(List<T> choices, Predicate<T> wanted) {
    return pick(choices.stream().filter(wanted).toList());
  }

  String word(String words) {
    return pick(List.of(words.split(" ", -1)));
  }

  /** Returns from one to {@code most} things. */
  <T> List<T> some(int most, Supplier<T> maker) {
    return Stream.generate(maker).limit(1 + below(most)).toList();
  }
}
