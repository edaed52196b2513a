package dev.laboras.internal.lang.immutant;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.testing.Command;
import dev.laboras.testing.TestProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class ImmutantLimitsTest {
  @TempDir private Path temp;

  @Test
  void longChainsWork() throws IOException {
    check("print(0" + " + 1".repeat(20_000) + "); // out: 20000");
    check("if (false) {}" + " else if (false) {}".repeat(3_000) + " else print(1); // out: 1");
  }

  @Test
  void deepNestingWorks() throws IOException {
    check("print(" + "(".repeat(1_000) + "1" + ")".repeat(1_000) + "); // out: 1");
    check("{ imut a = 1; ".repeat(1_000) + "print(a);" + "}".repeat(1_000) + " // out: 1");
  }

  @Test
  void nestingPastTheLimitIsAnError() throws IOException {
    check("(".repeat(5_000) + "1" + ")".repeat(5_000) + "; // error: LL0100");
    check("!".repeat(150_000) + "true; // error: LL0100");
  }

  @Test
  void recursionFromDeepInsideAnExpressionDoesNotOverflowTheStack() throws IOException {
    check("fn f() { return f()" + " * 1".repeat(5_000) + "; } f(); // error: RUNTIME_ERR-14");
  }

  @Test
  void recursionAtTheEndOfALongChoiceGoesDeep() throws IOException {
    String choices = "if (n == 0) return 0;" + " else if (false) {}".repeat(300);
    check("fn f(n) { " + choices + " else return f(n - 1); } print(f(10000)); // out: 0");
  }

  @Test
  void recursionWithManyVariablesDoesNotFillTheHeap() throws IOException {
    String locals = IntStream.range(0, 2_000).mapToObj(i -> "mut v" + i + ";").collect(joining());
    check("fn f() { f(); " + locals + " } f(); // error: RUNTIME_ERR-14");
  }

  @Test
  void runningOutOfMemoryIsAnError() throws IOException {
    Path program =
        Files.writeString(temp.resolve("grow.imut"), "mut s = \"s\"; while (true) s += s;");
    Path java = Command.jdkTool("java");
    String classPath = System.getProperty("java.class.path");
    Command.Outcome outcome =
        Command.of(java, "-Xmx32m", "-cp", classPath, "dev.laboras.internal.cli.Main", program)
            .run();
    assertEquals(1, outcome.status());
    assertTrue(
        outcome.err().contains("(1,14): error RUNTIME_ERR-16: Out of memory"), outcome.err());
  }

  private void check(String program) throws IOException {
    TestProgram.of("limit.imut", program).check(temp);
  }
}
