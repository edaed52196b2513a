package dev.laboras.internal.lang.ani;

import dev.laboras.testing.TestProgram;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class AniLimitsTest {
  @TempDir private Path temp;

  @Test
  void longChainsAndDeepNestingWork() throws IOException {
    check(
        "int::n = 1;",
        "println 0" + " + n".repeat(20_000) + "; // out: 20000",
        "if (n == 0) then end"
            + " else if (n == 0) then end".repeat(3_000)
            + " else then println 2; end // out: 2",
        "println " + "(".repeat(1_000) + "3" + ")".repeat(1_000) + "; // out: 3",
        "int::f() then ".repeat(1_000) + "n = 4;" + " end f();".repeat(1_000),
        "println n; // out: 4");
  }

  @Test
  void nestingPastTheLimitIsAnError() throws IOException {
    check("if (true) then ".repeat(5_000) + "end ".repeat(5_000) + "// error: LL0100");
  }

  @Test
  void aDoubleLiteralMustBeFinite() throws IOException {
    check(
        "println "
            + "9".repeat(400)
            + ".0; // error: LL0004 this number is too large for 'double'");
  }

  private void check(String... lines) throws IOException {
    TestProgram.of("limit.ani", String.join("\n", lines)).check(temp);
  }
}
