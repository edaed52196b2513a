package dev.laboras.internal.emit.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeadCodeTest {
  private static String sweep(Listing listing) {
    DeadCode.apply(listing.body, new LabelIndex(listing.body));
    return listing.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ret; line; dup; ret                       | ret
          throw; a:; br a                           | throw; a:
          br b; a:; dup; b:; brtrue a; ret; pop     | br b; a:; dup; b:; brtrue a; ret
          """)
  void keepsWhatControlReaches(String code, String swept) {
    assertEquals(swept, sweep(new Listing(code)));
  }

  @Test
  void keepsTheHandlerOfALiveTry() {
    Listing listing = new Listing("try:; throw; leave end; cleanup:; endfinally; end:; ret");
    assertEquals(
        "try:; throw; cleanup:; endfinally; end:",
        sweep(listing.withFinally("try", "cleanup", "end")));
    assertEquals(1, listing.body.handlers().size());
  }

  @Test
  void dropsTheHandlerOfADeadTry() {
    Listing listing = new Listing("ret; try:; leave end; cleanup:; endfinally; end:; ret");
    assertEquals("ret; try:; cleanup:; end:", sweep(listing.withFinally("try", "cleanup", "end")));
    assertEquals(List.of(), listing.body.handlers());
  }
}
