package dev.laboras.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class SourceFileTest {
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void everyLineEndingCountsOnce(String ending) {
    SourceFile file = SourceFile.of("a.ll", String.join(ending, "one", "", "a last"));
    int last = file.text().indexOf("last");

    assertEquals("a.ll(3,3)", new Span(file, last, last).toString());
    assertEquals("one", file.lineSpan(1).text());
    assertEquals("", file.lineSpan(2).text());
    assertEquals("a last", file.lineSpan(3).text());
  }
}
