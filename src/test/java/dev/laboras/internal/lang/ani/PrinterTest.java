package dev.laboras.internal.lang.ani;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.Laboras;
import dev.laboras.Options;
import dev.laboras.Source;
import dev.laboras.testing.Mono;
import dev.laboras.testing.TestProgram;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

final class PrinterTest {
  private static final int SAMPLES = Integer.getInteger("samples", 200);

  @TempDir private Path temp;

  @TestFactory
  Stream<DynamicTest> aDoublePrintsTheFewestDigitsThatReadBack() {
    Random random = new Random(8);
    Stream<DoubleStream> kinds =
        Stream.of(
            DoubleStream.of(
                Double.MIN_VALUE,
                2 * Double.MIN_VALUE,
                Double.MIN_NORMAL,
                Double.MAX_VALUE,
                9.5,
                0x1p-44,
                0x1p53 + 2),
            random.longs(SAMPLES).mapToDouble(Double::longBitsToDouble).filter(Double::isFinite),
            random.ints(SAMPLES, 1, 1000).mapToDouble(n -> n / (1.0 + random.nextInt(1000))),
            random.ints(SAMPLES, -1074, 1024).mapToDouble(n -> Math.scalb(1.0, n)),
            IntStream.range(-30, 30).mapToDouble(n -> Double.parseDouble("1e" + n)));
    String program =
        kinds
            .flatMap(DoubleStream::boxed)
            .map(PrinterTest::shortest)
            .map(text -> "println " + text + "; // out: " + text + "\n")
            .collect(joining());
    return TestProgram.of("doubles.ani", program).tests(temp);
  }

  @Test
  void theLocaleChangesNothing() {
    Source source = Source.ofText("locale.ani", "println -1234.5; println -1234; println 1 / 0.;");
    Path assembly = temp.resolve("locale.exe");
    Laboras.compile(List.of(source), Options.builder().framework(Mono.framework()).build())
        .assembly()
        .save(assembly);
    assertEquals(
        "-1234.5\n-1234\nInfinity\n", Mono.program(assembly).env("LC_ALL", "sv_SE.UTF-8").output());
  }

  /** Tries each length in turn, and the nearest decimal of that length before its neighbours. */
  private static String shortest(double number) {
    for (int digits = 1; ; digits++) {
      for (RoundingMode mode :
          List.of(RoundingMode.HALF_EVEN, RoundingMode.UP, RoundingMode.DOWN)) {
        String text =
            new BigDecimal(number)
                .round(new MathContext(digits, mode))
                .stripTrailingZeros()
                .toPlainString();
        if (Double.parseDouble(text) == number) {
          return text.contains(".") ? text : text + ".0";
        }
      }
    }
  }
}
