package dev.laboras.internal.emit.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JumpThreadingTest {
  private static String thread(Listing listing) {
    JumpThreading.apply(listing.body.code(), new LabelIndex(listing.body));
    return listing.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          br a; dup; a:; line; ret                  | ret; dup; a:; line; ret
          br a; a:; br b; b:; ret                   | ret; a:; ret; b:; ret
          brtrue a; a:; br b; b:; br c; c:; throw   | brtrue c; a:; br c; b:; br c; c:; throw
          brtrue a; dup; a:; ret                    | brtrue a; dup; a:; ret
          a:; br b; b:; br a                        | a:; br a; b:; br a
          leave a; a:; br b; b:; throw              | leave a; a:; br b; b:; throw
          leave a; a:; ret                          | leave a; a:; ret
          """)
  void goesStraightToTheEnd(String code, String threaded) {
    assertEquals(threaded, thread(new Listing(code)));
  }

  @Test
  void entersATryOnlyAtItsStart() {
    String code = "br a; a:; try:; br b; dup; b:; leave end; cleanup:; endfinally; end:; ret";
    assertEquals(code, thread(new Listing(code).withFinally("try", "cleanup", "end")));
  }
}
