package dev.laboras;

import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import dev.laboras.testing.Docs;
import dev.laboras.testing.TestProgram;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;

/**
 * Runs the test programs, the examples and the manual's code. To run some, put a part of their
 * paths in the environment variable {@code PROGRAMS}.
 */
@Execution(CONCURRENT)
final class ProgramsTest {
  private static final String WANTED = System.getenv().getOrDefault("PROGRAMS", "");

  @TempDir private Path temp;

  @TestFactory
  Stream<DynamicTest> testPrograms() {
    return tests(TestProgram.under(Path.of("src/test/resources/programs")).stream());
  }

  @TestFactory
  Stream<DynamicTest> examples() {
    return tests(TestProgram.under(Path.of("examples")).stream());
  }

  @TestFactory
  Stream<DynamicTest> manual() throws IOException {
    return tests(Docs.pages().stream().flatMap(page -> Docs.programs(page).stream()));
  }

  private Stream<DynamicTest> tests(Stream<TestProgram> programs) {
    return programs
        .flatMap(program -> program.tests(temp))
        .filter(test -> test.getDisplayName().contains(WANTED));
  }
}
