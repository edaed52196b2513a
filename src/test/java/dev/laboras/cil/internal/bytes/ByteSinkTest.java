package dev.laboras.cil.internal.bytes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.laboras.cil.error.InvalidModuleException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ByteSinkTest {
  private static ByteCursor cursor(ByteSink sink) {
    return ByteCursor.of(sink.toBlob(), "test");
  }

  @ParameterizedTest
  @CsvSource({
    "3, 06",
    "-3, 7b",
    "63, 7e",
    "64, 8080",
    "-64, 01",
    "-65, bf7f",
    "8191, bffe",
    "8192, c0004000",
    "-8192, 8001",
    "-8193, dfffbfff",
    "268435455, dffffffe",
    "-268435456, c0000001"
  })
  void signedIntegersTakeTheWidthOfTheirRange(int value, String bytes) {
    ByteSink sink = new ByteSink().signedCompressed(value);

    assertEquals(bytes, sink.toBlob().toString());
    assertEquals(value, cursor(sink).signedCompressed());
  }

  @ParameterizedTest
  @CsvSource({"127, 7f", "128, 8080", "16383, bfff", "16384, c0004000", "536870911, dfffffff"})
  void unsignedIntegersTakeOneTwoOrFourBytes(int value, String bytes) {
    ByteSink sink = new ByteSink().compressed(value);

    assertEquals(bytes, sink.toBlob().toString());
    assertEquals(value, cursor(sink).compressed());
  }

  @Test
  void integersOutOfRangeAreRefused() {
    assertThrows(InvalidModuleException.class, () -> new ByteSink().compressed(-1));
    assertThrows(InvalidModuleException.class, () -> new ByteSink().compressed(1 << 29));
    assertThrows(InvalidModuleException.class, () -> new ByteSink().signedCompressed(1 << 28));
  }

  @Property(tries = 300, seed = "7")
  void anyCodeUnitsSurviveUtf8(@ForAll long seed) {
    StringBuilder text = new StringBuilder();
    Random random = new Random(seed);
    random.ints(6, 0, 7).forEach(i -> text.append("a?ž\ufffd\ud7ff\ud800\udc00".charAt(i)));

    ByteCursor in = cursor(new ByteSink().serializedString(text.toString()));

    assertEquals(text.toString(), in.utf8(in.compressed()));
  }
}
