package dev.laboras.internal.lang;

import dev.laboras.testing.TestProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs files that hold many small programs, each under a line {@code // case: NAME}. */
final class CasesTest {
  @TestFactory
  List<DynamicTest> cases(@TempDir Path temp) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/cases"))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        for (String text : Files.readString(file).split("(?m)^(?=// case: )", -1)) {
          String name = text.lines().findFirst().orElseThrow().replace("// case", file.toString());
          TestProgram program = TestProgram.of(file.getFileName().toString(), text);
          tests.add(DynamicTest.dynamicTest(name, () -> program.check(temp)));
        }
      }
    }
    return tests;
  }
}
