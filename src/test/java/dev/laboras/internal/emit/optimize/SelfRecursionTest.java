package dev.laboras.internal.emit.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelfRecursionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          self    | ldarg 1; ldarg 0; call self; ret     | new:; ldarg 1; ldarg 0; starg 1; starg 0; br new
          self    | call self; neg; ret                  | new:; call self; neg; ret
          closure | ldarg 0; ldc 1; call closure; ret    | new:; ldarg 0; ldc 1; starg 1; pop; br new
          """)
  void assignsTheParametersAndStartsAgain(String self, String code, String result) {
    Listing listing = new Listing(code);
    SelfRecursion.apply(listing.body, Listing.method(self));
    assertEquals(result, listing.toString());
  }
}
