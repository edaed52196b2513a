package dev.laboras;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.source.Diagnostic;
import dev.laboras.testing.Mono;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class LaborasTest {
  private static final Source MAIN =
      Source.ofText("main.ll", "entry auto Main = int() { return Parts.one.Value; };");
  private static final Source PART = Source.ofText("Parts/one.ll", "public int Value = 7;");

  @Test
  void stringsBecomeAProgram(@TempDir Path folder) {
    CompiledAssembly assembly = Laboras.compile(MAIN, PART).assembly();
    Path file = folder.resolve(assembly.fileName());
    assembly.save(file);

    assertEquals("main.exe", assembly.fileName());
    assertEquals(7, Mono.program(file).run().status());
  }

  @Test
  void failureHasNoAssembly() {
    Compilation failed = Laboras.compile(MAIN);

    assertFalse(failed.succeeded());
    String message = assertThrows(IllegalStateException.class, failed::assembly).getMessage();
    assertTrue(message.contains("main.ll(1,34): error LL0003"), message);
  }

  @Test
  void noSourceIsAnError() {
    assertEquals(List.of("LL1001"), codes(Laboras.compile().diagnostics()));
    assertEquals(List.of("LL1001"), codes(Laboras.check()));
  }

  @Test
  void everyMissingInputIsReportedAtOnce() {
    List<Source> sources = List.of(Source.ofFile(Path.of("a.ll")), Source.ofFile(Path.of("b.ll")));
    Options options = Options.builder().reference(Path.of("system.xml")).build();

    List<Diagnostic> errors = Laboras.compile(sources, options).diagnostics();

    assertEquals(List.of("LL1010", "LL1010", "LL1011"), codes(errors));
    assertEquals("did you mean 'System.Xml.dll'?", errors.get(2).notes().get(1).message());
  }

  @Test
  void referenceIsFoundInTheFrameworkWithOrWithoutItsExtension() {
    Options options =
        Options.builder()
            .framework(Mono.framework())
            .reference(Path.of("System"))
            .reference(Path.of("System.dll"))
            .reference(Path.of("netstandard.dll"))
            .build();

    assertEquals(
        List.of(
            Mono.framework().resolve("System.dll"),
            Mono.framework().resolve("Facades/netstandard.dll")),
        Laboras.compile(List.of(MAIN, PART), options).assembly().references());
  }

  @Test
  void syntaxAndTypeErrorsComeTogetherInOrder() {
    Source broken = Source.ofText("a.ll", "int a = \"text\";\nint b = ;\nbool c = 1;");
    assertEquals(List.of("LL0004", "LL0001", "LL0004"), codes(Laboras.check(MAIN, PART, broken)));
  }

  @Test
  void checkTakesEveryLanguageAtOnce() {
    List<Diagnostic> errors =
        Laboras.check(
            Source.ofText("a.imut", "imut a = ;"), MAIN, Source.ofText("a.ani", "print x;"), PART);
    assertEquals(List.of("SYNTAX_ERR-9", "LL0003"), codes(errors));
  }

  @Test
  void errorsOfAllFilesAreCappedTogether() {
    List<Source> sources =
        IntStream.range(0, 150).mapToObj(i -> Source.ofText(i + ".ll", "int a = b;")).toList();

    List<Diagnostic> errors =
        Laboras.check(sources, Options.builder().kind(OutputKind.LIBRARY).build());

    assertEquals(100, errors.size());
    assertEquals("98.ll(1,9)", String.valueOf(errors.get(98).span()));
    assertEquals("LL0101", errors.get(99).code().id());
  }

  @Test
  void threadsWithSmallStacksCompileAtOnceToTheSameBytes()
      throws InterruptedException, ExecutionException {
    String sum = "args.Length" + " + args.Length".repeat(5_000);
    Source deep =
        Source.ofText("a.ll", "entry auto Main = int(string[] args) { return " + sum + "; };");
    List<FutureTask<byte[]>> tasks =
        IntStream.range(0, 3)
            .mapToObj(i -> new FutureTask<>(() -> Laboras.compile(deep, PART).assembly().bytes()))
            .toList();

    tasks.forEach(task -> new Thread(null, task, "small", 256 << 10).start());

    assertArrayEquals(tasks.get(0).get(), tasks.get(1).get());
    assertArrayEquals(tasks.get(0).get(), tasks.get(2).get());
  }

  private static List<String> codes(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(diagnostic -> diagnostic.code().id()).toList();
  }
}
