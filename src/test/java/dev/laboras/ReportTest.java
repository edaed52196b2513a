package dev.laboras;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.source.Diagnostic;
import dev.laboras.source.ErrorCode;
import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class ReportTest {
  private static final List<Source> SOURCES =
      List.of(Source.ofText("z.ll", " ".repeat(200)), Source.ofText("a.ll", " ".repeat(200)));
  private static final SourceFile FIRST = SOURCES.get(0).read();
  private static final SourceFile SECOND = SOURCES.get(1).read();

  @Test
  void orderIsBySourceAsGivenAndThenByPlace() {
    Diagnostic placeless = new Diagnostic(ErrorCode.NO_ENTRY_POINT, null, "");
    assertEquals(
        List.of(placeless, error(FIRST, 2), error(FIRST, 9), error(SECOND, 1)),
        Report.of(List.of(error(SECOND, 1), error(FIRST, 9), placeless, error(FIRST, 2)), SOURCES));
  }

  @Test
  void repeatIsDropped() {
    assertEquals(
        List.of(error(FIRST, 1)), Report.of(List.of(error(FIRST, 1), error(FIRST, 1)), SOURCES));
  }

  @Test
  void hundredErrorsAreAllShown() {
    assertEquals(errors(100), Report.of(errors(100), SOURCES));
  }

  @Test
  void pastAHundredTheLastOneSaysSo() {
    List<Diagnostic> shown = Report.of(errors(101), SOURCES);

    assertEquals(100, shown.size());
    assertEquals(errors(99), shown.subList(0, 99));
    assertEquals("error LL0101: too many errors; the rest are not shown", shown.get(99).toString());
  }

  private static List<Diagnostic> errors(int count) {
    return IntStream.range(0, count).mapToObj(offset -> error(FIRST, offset)).toList();
  }

  private static Diagnostic error(SourceFile file, int offset) {
    return new Diagnostic(ErrorCode.SYNTAX, new Span(file, offset, offset), "");
  }
}
