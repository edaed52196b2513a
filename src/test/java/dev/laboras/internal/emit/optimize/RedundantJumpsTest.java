package dev.laboras.internal.emit.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RedundantJumpsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          br b; a:; line; b:; ret   | a:; line; b:; ret
          br a; dup; a:; ret        | br a; dup; a:; ret
          a:; br a                  | a:; br a
          br a; a:; throw           | br a; a:; throw
          brtrue a; a:; ret         | brtrue a; a:; ret
          leave a; a:; ret          | leave a; a:; ret
          """)
  void removesOnlyAPlainJumpToTheNextInstruction(String code, String result) {
    Listing listing = new Listing(code);
    RedundantJumps.apply(listing.body.code());
    assertEquals(result, listing.toString());
  }
}
