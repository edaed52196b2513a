package dev.laboras.internal.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void resultsKeepTheOrderOfTheItems() {
    List<Integer> items = IntStream.range(0, 1000).boxed().toList();
    assertEquals(items.stream().map(n -> -n).toList(), Workers.map(items, n -> -n));
  }

  @Test
  void recursionGoesFarPastTheDefaultStack() {
    assertEquals(500_000, Workers.call(() -> depth(500_000)));
  }

  @Test
  void aFailureReachesTheCaller() {
    assertThrows(ArithmeticException.class, () -> Workers.map(List.of(1, 0, 2), n -> 1 / n));
  }

  private static int depth(int n) {
    return n == 0 ? 0 : 1 + depth(n - 1);
  }
}
