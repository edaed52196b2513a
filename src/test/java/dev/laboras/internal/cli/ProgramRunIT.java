package dev.laboras.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.testing.Command;
import dev.laboras.testing.Command.Outcome;
import dev.laboras.testing.Mono;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code laboras run}, through the launcher. */
@Timeout(120)
final class ProgramRunIT {
  private static final Path LABORAS = Path.of("bin/laboras").toAbsolutePath();
  private static final String WAITS =
      """
      use System;
      entry auto Main = void() {
        Console.CancelKeyPress += void(object s, ConsoleCancelEventArgs e) { Environment.Exit(9); };
        Console.WriteLine("ready");
        Threading.Thread.Sleep(60000);
      };
      """;

  @TempDir private Path folder;
  @TempDir private Path temporary;

  @AfterEach
  void nothingIsLeftBehind() {
    assertEquals(List.of(), List.of(temporary.toFile().list()));
  }

  @Test
  void argumentsInputAndStatusPassThrough() throws IOException {
    write(
        """
        entry auto Main = int(string[] args) {
          System.Console.Write(string.Join("|", args) + System.Console.ReadLine());
          return 5;
        };
        """);
    assertEquals(
        new Outcome(5, "a b||--help|$HOME|@x;typed", ""),
        run("--", "a b", "", "--help", "$HOME", "@x").input(";typed\n").run());
  }

  @Test
  void stackTraceNamesTheLine() throws IOException {
    write("entry auto Main = void() {\n  throw System.Exception();\n};");
    String err = run().run().err();
    assertTrue(err.contains("main.ll:2"), err);
  }

  @Test
  void librariesAndWhatTheyUseAreLoadable() throws IOException {
    Path libraries = Files.createDirectory(folder.resolve("lib"));
    Path inner =
        Mono.csharp(libraries.resolve("Inner.dll"), "public class I { public static int N = 4; }");
    Path outer =
        Mono.csharp(
            libraries.resolve("Outer.dll"),
            "public class O { public static int Get() => I.N; }",
            "-r:" + inner);
    Files.move(outer, libraries.resolve("renamed.dll"));
    write("entry auto Main = int() { return O.Get(); };");

    assertEquals(new Outcome(4, "", ""), run("/ref:lib/renamed.dll").run());
  }

  @Test
  void programGetsTheUsersLocale() throws IOException {
    write("entry auto Main = void() { System.Console.Write(1.5); };");
    assertEquals("1,5", run().env("LC_ALL", "").env("LANG", "de_DE.UTF-8").output());
  }

  @Test
  void programDecidesWhatAnInterruptMeans() throws IOException, InterruptedException {
    assertEquals(9, statusAfter("INT"));
  }

  @Test
  void programEndsWithUs() throws IOException, InterruptedException {
    assertEquals(143, statusAfter("TERM"));
  }

  private int statusAfter(String signal) throws IOException, InterruptedException {
    // A build started in the background hands down an ignored interrupt signal; Perl resets it.
    ProcessBuilder builder =
        new ProcessBuilder(
            "perl",
            "-e",
            "$SIG{INT} = 'DEFAULT'; exec @ARGV",
            LABORAS.toString(),
            "run",
            write(WAITS).toString());
    builder.environment().put("TMPDIR", temporary.toString());
    Process laboras = builder.redirectErrorStream(true).start();
    try (BufferedReader output = laboras.inputReader(UTF_8)) {
      assertEquals("ready", output.readLine());
      ProcessHandle program = laboras.children().findFirst().orElseThrow();
      Command.of("sh", "-c", "kill -" + signal + " " + laboras.pid()).output();
      int status = laboras.waitFor();
      assertFalse(program.isAlive());
      return status;
    } finally {
      laboras.destroy();
    }
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("main.ll"), text);
  }

  private Command run(String... more) {
    List<Object> words = new ArrayList<>(List.of(LABORAS, "run", "main.ll"));
    words.addAll(List.of(more));
    return Command.of(words.toArray()).in(folder).env("TMPDIR", temporary.toString());
  }
}
