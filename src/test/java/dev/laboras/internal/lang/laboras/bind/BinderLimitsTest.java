package dev.laboras.internal.lang.laboras.bind;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.Laboras;
import dev.laboras.Options;
import dev.laboras.OutputKind;
import dev.laboras.Source;
import dev.laboras.source.Diagnostic;
import dev.laboras.testing.Mono;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs that are huge in one way. None would end if binding it were quadratic or worse. */
final class BinderLimitsTest {
  private static final String TYPE_LIMIT =
      "LL0100 this type is made of more than 10,000 types, which is the limit";

  /** In the pattern, {@code #} is a number and {@code @} the next one. */
  private static String nth(String pattern, int number) {
    return pattern
        .replace("#", Integer.toString(number))
        .replace("@", Integer.toString(number + 1));
  }

  private static String repeat(int count, String pattern) {
    return IntStream.range(0, count).mapToObj(i -> nth(pattern, i)).collect(Collectors.joining());
  }

  private static List<String> errors(String text) {
    return errors(List.of(Source.ofText("a.ll", text)));
  }

  private static List<String> errors(List<Source> sources) {
    Options options =
        Options.builder()
            .assemblyName("a")
            .framework(Mono.framework())
            .kind(OutputKind.LIBRARY)
            .build();
    return Laboras.check(sources, options).stream()
        .filter(Diagnostic::isError)
        .map(error -> error.code().id() + " " + error.message())
        .toList();
  }

  private static List<Source> files(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(i -> Source.ofText("F" + i + ".ll", nth(pattern, i)))
        .toList();
  }

  @Test
  void aTypeThatDoublesEndsAtTheLimit() {
    assertEquals(
        List.of(TYPE_LIMIT),
        errors("int t0;" + repeat(60, "auto t@ = System.Tuple.Create(t#, t#);")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[]", "()"})
  void aWrittenTypeEndsAtTheLimit(String suffix) {
    assertEquals(List.of(), errors("mutable int" + suffix.repeat(9_999) + " a;"));
    assertEquals(List.of(TYPE_LIMIT), errors("mutable int" + suffix.repeat(10_000) + " a;"));
  }

  @Test
  void aConstantThatDoublesIsLeftToRunTime() {
    assertEquals(
        List.of(), errors("const auto s0 = \"ab\";" + repeat(60, "const auto s@ = s# + s#;")));
  }

  @Test
  void globalsWaitForLaterOnesUpToTheLimit() {
    assertEquals(
        List.of("LL0100 more than 100,000 globals wait here for a later one, which is the limit"),
        errors(repeat(100_001, "auto g# = g@;") + "auto g100001 = 1;"));
  }

  @Test
  void aNameHasOverloadsUpToTheLimit() {
    String overloads =
        IntStream.range(0, 2_002)
            .mapToObj(
                i ->
                    "auto F = void(int"
                        + "[]".repeat(i / 50)
                        + " a, int"
                        + "()".repeat(i % 50)
                        + " b) {};")
            .collect(Collectors.joining());
    assertEquals(
        List.of("LL0100 'F' has more than 2,000 overloads, which is the limit"), errors(overloads));
  }

  @Test
  void aLongChainOfChoicesTakesItsExpectedType() {
    assertEquals(
        List.of(),
        errors(
            "bool c; uint8 a = "
                + "c ? 1 : ".repeat(20_000)
                + "2; object b = "
                + "c ? 1 : ".repeat(20_000)
                + "null;"));
  }

  @Test
  void errorsStopAtAHundredInOneFile() {
    assertEquals(100, errors(repeat(10_000, "int known# = lost#;")).size());
  }

  @Test
  void errorsStopAtAHundredInManyFiles() {
    List<String> errors = errors(files(2_000, "int a = lost#;"));
    assertEquals(100, errors.size());
    assertEquals("LL0003 cannot find 'lost98'", errors.get(98));
  }
}
