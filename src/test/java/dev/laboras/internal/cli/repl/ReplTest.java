package dev.laboras.internal.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.jline.terminal.Size;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

final class ReplTest {
  private static final String CTRL_C = "\3";
  private static final String CTRL_D = "\4";
  private static final String CTRL_P = "\20";

  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private final PrintStream errors = new PrintStream(screen, true, UTF_8);
  private int seen;

  @Test
  void aPipeGathersBlocksWaitsForElseAndSurvivesErrors() throws IOException {
    String input =
        """
        mut n = 1
        fn twice(x) {

          return x * 2;
        }
        n = twice(n); nothing;
        n +;
        if (n == 1) { print("one"); }
        else { print("two"); }
        if (n == 2) { print(input() + "!"); }

        rīt
        twice(n)
        if (true) print("last");
        """;
    assertEquals(0, pipe(input, screen));
    assertEquals("RUNTIME_ERR-2\nSYNTAX_ERR-9\ntwo\nrīt!\n4\nlast\n", screen.toString(UTF_8));
  }

  @Test
  void aBlockThatThePipeLeavesOpenIsReported() throws IOException {
    assertEquals(0, pipe("while (true) {\n", screen));
    assertEquals("SYNTAX_ERR-7\n", screen.toString(UTF_8));
  }

  @Test
  void aClosedPipeEndsTheLoop() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    assertEquals(1, pipe("1\n2\n", closed));
    assertEquals("MISC_ERR-2\n", screen.toString(UTF_8));
  }

  @Test
  @Timeout(value = 60, unit = SECONDS)
  void aTerminalEditsRecallsAndInterrupts(@TempDir Path home) throws Exception {
    Path history = home.resolve("history");
    LineDisciplineTerminal terminal = new LineDisciplineTerminal("test", "ansi", screen, UTF_8);
    terminal.setSize(Size.of(80, 24));
    FutureTask<Integer> repl =
        new FutureTask<>(
            () -> {
              try (TerminalPrompt prompt = new TerminalPrompt(terminal, history)) {
                return Repl.run(prompt, error -> errors.print(error.code().id()));
              }
            });
    Thread thread = new Thread(repl);
    thread.setDaemon(true);
    thread.start();

    await(">>>");
    type(terminal, "mut n = 0; while (!false) {\r", "...");
    type(terminal, "if (n == 0) print(6 * 7); n = 100; }\r", "42");
    type(terminal, CTRL_C, "RUNTIME_ERR-15", ">>>");
    type(terminal, "n = 0; dropped", "dropped");
    type(terminal, CTRL_C, ">>>");
    type(terminal, "(n += 11) * 3\r", "333", ">>>");
    type(terminal, CTRL_P + "\r", "366", ">>>");
    type(terminal, "input(toString(n) + \"%N? \") + \"!\"\r", "122%N?");
    type(terminal, "it's\r", "it's!", ">>>");
    type(terminal, "input(toString(n))\r", "122");
    type(terminal, CTRL_C, "RUNTIME_ERR-15", ">>>");
    type(terminal, CTRL_D);
    assertEquals(0, repl.get());
    assertTrue(Files.readString(history).contains("while (!false)"));
  }

  private int pipe(String input, OutputStream output) throws IOException {
    return Repl.onPipe(
        new ByteArrayInputStream(input.getBytes(UTF_8)),
        output,
        error -> errors.print(error.code().id() + "\n"));
  }

  private void type(LineDisciplineTerminal terminal, String keys, String... answers)
      throws IOException, InterruptedException {
    terminal.processInputBytes(keys.getBytes(UTF_8));
    for (String answer : answers) {
      await(answer);
    }
  }

  private void await(String text) throws InterruptedException {
    while (screen.toString(UTF_8).indexOf(text, seen) < 0) {
      Thread.sleep(5);
    }
    seen = screen.toString(UTF_8).indexOf(text, seen) + text.length();
  }
}
