package dev.laboras.source.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
  private static final List<String> NAMES = List.of("count", "counter", "WriteLine", "i");

  @Test
  void findsTheNearestName() {
    assertEquals(List.of("did you mean 'count'?"), Suggestions.didYouMean("cuont", NAMES));
    assertEquals(List.of("did you mean 'counter'?"), Suggestions.didYouMean("countrer", NAMES));
    assertEquals(List.of("did you mean 'WriteLine'?"), Suggestions.didYouMean("writeline", NAMES));
  }

  @Test
  void doesNotGuessWildly() {
    assertEquals(List.of(), Suggestions.didYouMean("j", NAMES));
    assertEquals(List.of(), Suggestions.didYouMean("total", NAMES));
  }
}
