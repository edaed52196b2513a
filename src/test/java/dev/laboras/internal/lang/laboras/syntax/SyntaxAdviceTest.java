package dev.laboras.internal.lang.laboras.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.source.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

final class SyntaxAdviceTest {
  /**
   * The file's paragraphs are texts, each with its diagnostics after it on lines that start with !.
   */
  @TestFactory
  Stream<DynamicTest> errors() throws IOException {
    return Arrays.stream(
            Files.readString(Path.of("src/test/resources/syntax/errors.txt")).split("\n\n"))
        .map(paragraph -> paragraph.strip().split("\n! ", -1))
        .map(parts -> DynamicTest.dynamicTest(parts[0], () -> check(List.of(parts))));
  }

  private static void check(List<String> parts) {
    List<String> found = new ArrayList<>();
    for (Diagnostic error : Trees.parse(parts.get(0)).diagnostics()) {
      found.add(
          error.span().line()
              + ":"
              + error.span().column()
              + " "
              + error.code().id()
              + " "
              + error.message());
      error.notes().forEach(note -> found.add("  " + note.message()));
    }
    assertEquals(parts.subList(1, parts.size()), found);
  }
}
