package dev.laboras.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.laboras.internal.files.SearchPath;
import dev.laboras.testing.Command;
import dev.laboras.testing.Command.Outcome;
import dev.laboras.testing.Mono;
import dev.laboras.testing.Platform;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code laboras run}, through the launcher. */
@Timeout(120)
final class ProgramRunIT {
  private static final Path LABORAS = Path.of("bin/laboras").toAbsolutePath();

  /** Stands in for Mono, which lets a program handle Ctrl-C only on a terminal. */
  private static final String WAITING_RUNTIME =
      """
      #!/usr/bin/env perl
      $SIG{INT} = sub { exit 9 };
      $| = 1;
      print "ready\\n";
      sleep 60;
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

  @TestFactory
  Stream<DynamicTest> runtimeFitsTheFramework() throws IOException {
    write(CliFixture.HELLO);
    return Platform.all().stream()
        .map(platform -> dynamicTest(platform.name(), () -> runsOn(platform)));
  }

  private void runsOn(Platform platform) throws IOException {
    Path bin = Files.createDirectory(folder.resolve(platform.name()));
    Path command = SearchPath.find(platform.command(), System.getenv());
    Files.createSymbolicLink(
        bin.resolve(platform.name()), command != null ? command : Path.of(platform.command()));
    assertEquals(
        "hi",
        run("--framework", platform.framework().toString())
            .env("PATH", bin + ":" + System.getenv("PATH"))
            .output());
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
            write(CliFixture.HELLO).toString());
    assertTrue(
        Files.writeString(folder.resolve("mono"), WAITING_RUNTIME).toFile().setExecutable(true));
    builder.environment().put("PATH", folder + ":" + System.getenv("PATH"));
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
