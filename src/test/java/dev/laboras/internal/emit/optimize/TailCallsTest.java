package dev.laboras.internal.emit.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.cil.member.Method;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TailCallsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          call other; ret                       | tail.; call other; ret
          brtrue a; call other; a:; line; ret   | brtrue a; tail.; call other; ret; a:; line; ret
          call other; pop; ret                  | call other; pop; ret
          call self; ret                        | call self; ret
          call byRef; ret                       | call byRef; ret
          """)
  void marksChosenCallsThatAReturnFollows(String code, String result) {
    Listing listing = new Listing(code);
    Method other = Listing.method("other");
    Method byRef = Listing.method("byRef");
    TailCalls.replace(
        listing.body, Map.of(other, TailCalls.sequence(other), byRef, TailCalls.sequence(byRef)));
    assertEquals(result, listing.toString());
  }
}
