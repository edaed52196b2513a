package dev.laboras.internal.types;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrimitiveTest {
  @ParameterizedTest
  @CsvSource({
    "BOOL, bool",
    "INT8, int8 int16 int long float double",
    "UINT8, uint8 int16 uint16 char int uint long ulong float double",
    "INT16, int16 int long float double",
    "UINT16, uint16 char int uint long ulong float double",
    "CHAR, uint16 char int uint long ulong float double",
    "INT32, int long float double",
    "UINT32, uint long ulong float double",
    "INT64, long double",
    "UINT64, ulong double",
    "FLOAT, float double",
    "DOUBLE, double"
  })
  void convertsToExactly(Primitive source, String targets) {
    assertEquals(
        targets,
        Stream.of(Primitive.values())
            .filter(source::convertsTo)
            .map(Primitive::keyword)
            .collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @CsvSource({
    "UINT8, CHAR, INT32",
    "UINT16, UINT32, UINT32",
    "INT8, UINT32, INT64",
    "INT32, FLOAT, FLOAT",
    "INT64, FLOAT, DOUBLE",
    "INT8, UINT64,",
    "BOOL, INT32,"
  })
  void twoNumbersMeetAtTheLeastType(Primitive a, Primitive b, Primitive met) {
    assertEquals(met, a.meet(b));
    assertEquals(met, b.meet(a));
  }

  @ParameterizedTest
  @CsvSource({
    "INT8, -128, INT32, true",
    "INT8, 128, INT32, false",
    "UINT64, -1, INT32, false",
    "INT64, -1, UINT64, false",
    "UINT64, -1, UINT64, true",
    "FLOAT, 1, INT32, false"
  })
  void holdsOnlyItsRange(Primitive type, long value, Primitive source, boolean holds) {
    assertEquals(holds, type.holds(value, source));
  }
}
