package dev.laboras.internal.cli;

import static dev.laboras.internal.cli.CliFixture.HELLO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;

import dev.laboras.testing.Command.Outcome;
import dev.laboras.testing.Mono;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class CliTest {
  private static final Outcome SILENCE = new Outcome(0, "", "");

  @TempDir private Path folder;
  private CliFixture cli;

  @BeforeEach
  void writeSources() throws IOException {
    cli = new CliFixture(folder);
    cli.write("good.ll", HELLO);
    cli.write("bad.ll", "entry auto Main = int() { return nothing; };");
  }

  @Test
  void assemblyGoesBesideItsSource() {
    assertEquals(SILENCE, cli.run("~/good.ll"));
    assertEquals("hi", Mono.program(folder.resolve("good.exe")).output());
    assertEquals(List.of("bad.ll", "good.exe", "good.ll"), files());
  }

  @Test
  void optionsShapeTheOutput() {
    assertEquals(SILENCE, cli.run("compile ~/good.ll /DLL /Debug /out:~/My.Lib.dll"));
    assertEquals(List.of("My.Lib.dll", "My.Lib.pdb", "bad.ll", "good.ll"), files());
    assertTrue(cli.run("disasm ~/My.Lib.dll").out().contains(".assembly My.Lib"));
  }

  @Test
  void checkWritesNothing() {
    assertEquals(SILENCE, cli.run("check ~/good.ll"));
    assertTrue(cli.verdict("check ~/bad.ll").startsWith("1 ~/bad.ll(1,34): error LL0003: "));
    assertEquals(List.of("bad.ll", "good.ll"), files());
  }

  @Test
  void failedCompileLeavesTheEarlierOutput() throws IOException {
    Path earlier = cli.write("bad.exe", "earlier");
    assertEquals(1, cli.run("~/bad.ll").status());
    assertEquals("earlier", Files.readString(earlier));
  }

  @Test
  void outputNeedsItsFolder() {
    assertEquals(
        "1 laboras: error LL1108: cannot write '~/no/a.exe': there is no folder '~/no'",
        cli.verdict("~/good.ll -o ~/no/a.exe"));
  }

  @Test
  void jsonIsOneArrayEvenForWrongArguments() {
    assertEquals(new Outcome(0, "", "[]\n"), cli.run("check ~/good.ll --format json"));
    assertTrue(
        cli.run("--nope --format=json")
            .err()
            .startsWith("[\n{\"severity\":\"error\",\"code\":\"LL1002\""));
  }

  @Test
  void colorIsForTerminalsUnlessRefused() {
    assertFalse(isColored(""));
    assertTrue(isColored("--color always"));
    cli.interactive = true;
    assertTrue(isColored(""));
    assertFalse(isColored("--color never"));
    cli.environment.put("NO_COLOR", "1");
    assertFalse(isColored(""));
  }

  @Test
  void parseAndExpandPrintToStandardOutput() throws IOException {
    cli.write("m.ll", "match [{expr}] v = {id:two} -> [{expr}] {int:2};\nint a = two;\n");
    cli.write("broken.ll", "int a = ;");

    assertTrue(cli.run("parse ~/good.ll").out().contains("Console"));
    assertEquals("int a = 2;", cli.run("expand ~/m.ll").out().strip());
    Outcome broken = cli.run("parse ~/broken.ll");
    assertEquals(1, broken.status());
    assertEquals("", broken.out());
  }

  @Test
  void immutantUsesTheTerminalsStreams() throws IOException {
    cli.write("echo.imut", "print(input() + \"ų\"); print(1 / 0);");
    cli.input = "žąs\n";
    cli.interactive = true;

    Outcome outcome = cli.run("~/echo.imut");

    assertEquals("žąsų\n", outcome.out());
    assertEquals(1, outcome.status());
    assertEquals(
        "1 laboras: error MISC_ERR-1: Error: Could not open file",
        cli.verdict("run ~/none.imut --color never"));
  }

  @Test
  void replReadsAPipe() {
    cli.input = "1 + 2\n";
    assertEquals(new Outcome(0, "3\n", ""), cli.run("repl"));
  }

  @Test
  void missingRuntimeIsNamed() {
    assertEquals(
        "1 laboras: error LL1106: the program needs the Mono runtime, and 'mono' is not on the PATH",
        cli.verdict("run ~/good.ll --framework " + Mono.framework()));
  }

  @Test
  void damagedLibraryIsNamed() throws IOException {
    byte[] whole = Files.readAllBytes(Mono.framework().resolve("System.Numerics.dll"));
    Files.write(folder.resolve("cut.dll"), Arrays.copyOf(whole, 1000));

    for (String line : List.of("~/good.ll /ref:~/cut.dll", "disasm ~/cut.dll")) {
      String verdict = cli.verdict(line);
      assertTrue(verdict.matches("1 laboras: error LL1103: .*~/cut.dll.*"), verdict);
    }
  }

  @Test
  void failingOutputIsAnErrorButAClosedPipeIsNot() throws IOException {
    assertEquals(
        new Outcome(
            1, "", "laboras: error LL1108: cannot write to standard output: no space left\n"),
        cli.run("parse ~/good.ll", failing(new IOException("No space left"))));
    assertEquals(SILENCE, cli.run("parse ~/good.ll", failing(new IOException("Broken pipe"))));
  }

  @Test
  void ourOwnFaultShowsATraceOnlyOnRequest() throws IOException {
    OutputStream faulty = failing(new IllegalStateException("oops"));

    Outcome outcome = cli.run("--version", faulty);
    assertEquals(70, outcome.status());
    assertFalse(outcome.err().contains("\tat "));

    cli.environment.put("LABORAS_TRACE", "1");
    assertTrue(cli.run("--version", faulty).err().contains("\tat "));
  }

  private static OutputStream failing(Exception failure) throws IOException {
    OutputStream stream = mock(OutputStream.class);
    doThrow(failure).when(stream).write(any());
    return stream;
  }

  private boolean isColored(String option) {
    return cli.run("check ~/bad.ll " + option).err().contains("\033[");
  }

  private List<String> files() {
    return Arrays.stream(folder.toFile().list()).sorted().toList();
  }
}
