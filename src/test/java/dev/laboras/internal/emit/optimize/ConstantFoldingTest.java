package dev.laboras.internal.emit.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstantFoldingTest {
  private static String fold(String code) {
    Listing listing = new Listing(code);
    ConstantFolding.apply(listing.body.code());
    return listing.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ldc 2; ldc 3; ldc 4; mul; add                   | ldc 14
          ldarg 0; ldc 3; ldc 4; sub; add                 | ldarg 0; ldc -1; add
          ldc 2147483647; ldc 1; add                      | ldc -2147483648
          ldc -2147483648; neg                            | ldc -2147483648
          ldc -7; ldc 2; div                              | ldc -3
          ldc -7; ldc 2; rem                              | ldc -1
          ldc -7; ldc 2; div.un                           | ldc 2147483644
          ldc -1L; ldc 10L; div.un                        | ldc 1844674407370955161L
          ldc -2147483648; ldc -1; rem.un                 | ldc -2147483648
          ldc -8; ldc 33; ldc 31; and; shr                | ldc -4
          ldc -8; ldc 1; shr.un                           | ldc 2147483644
          ldc 1L; ldc 40; shl                             | ldc 1099511627776L
          ldc 200; conv.i1                                | ldc -56
          ldc -1; conv.u2                                 | ldc 65535
          ldc -1; conv.u8                                 | ldc 4294967295L
          ldc -1; conv.r.un; conv.r8                      | ldc 4.294967295E9d
          ldc -1L; conv.r.un; conv.r8                     | ldc 1.8446744073709552E19d
          ldc 16777217; conv.r4                           | ldc 1.6777216E7f
          ldc 0.1f; ldc 0.2f; add; conv.r8                | ldc 0.30000001192092896d
          ldc -2.9d; conv.i4                              | ldc -2
          ldc 4e9d; conv.u4                               | ldc -294967296
          ldc 0d; neg                                     | ldc -0.0d
          ldc 0d; ldc -0d; ceq                            | ldc 1
          ldc -1; ldc 1; clt.un                           | ldc 0
          ldc NaNd; ldc 1d; cgt                           | ldc 0
          ldc NaNd; ldc 1d; cgt.un                        | ldc 1
          ldc 5L                                          | ldc 5; conv.i8
          ldc 1; brtrue a; a:                             | br a; a:
          ldc 1; brfalse a; a:                            | a:
          ldc 7; ldc 1; ldc 2; blt a; a:                  | ldc 7; br a; a:
          ldc NaNd; ldc NaNd; beq a; a:                   | a:
          """)
  void foldsAsTheRuntimeComputes(String code, String folded) {
    assertEquals(folded, fold(code));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ldc 1; ldc 0; div",
        "ldc 1; ldc 0; rem.un",
        "ldc -2147483648; ldc -1; div",
        "ldc -2147483648; ldc -1; rem",
        "ldc 0.0d; ldc 0.0d; div",
        "ldc 3.0E9d; conv.i4",
        "ldc -1.0d; conv.u4",
        "ldc 1.0E19d; conv.u8",
        "ldc 300.0d; conv.u1",
        "ldc NaNd; conv.i8",
        "ldc 1; a:; ldc 2; add",
        "ldc 1; ldarg 0; add"
      })
  void leavesWhatOnlyTheRuntimeKnows(String code) {
    assertEquals(code, fold(code));
  }
}
