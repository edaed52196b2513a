package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.laboras.Compilation;
import dev.laboras.Laboras;
import dev.laboras.Source;
import dev.laboras.source.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class EmbeddingTest {
  @Test
  void compilesAStringAndReadsTheDiagnostics() {
    Compilation result =
        Laboras.compile(Source.ofText("a.ll", "entry auto Main = int() {\n  return missing;\n};"));

    assertFalse(result.succeeded());
    Diagnostic error = result.diagnostics().get(0);
    assertEquals("LL0003", error.code().id());
    assertEquals(2, error.span().line());
    assertEquals("missing", error.span().text());
  }

  @Test
  void parsesJson() {
    assertEquals(
        Map.of("a", List.of(-1.5e3, "ž\n", true, Optional.empty()), "b", Map.of()),
        Json.parse("a.json", "{\"a\": [-1.5e3, \"\\u017e\\n\", true, null], \"b\": {}}").value());
  }

  @Test
  void reportsWrongJson() {
    assertEquals(
        "[a.json(1,5): error LL0001: expected a value, found ']']",
        Json.parse("a.json", "[1, ]").diagnostics().toString());
  }

  @Test
  void editsAnAssembly(@TempDir Path folder) throws IOException, InterruptedException {
    String text = "entry auto Main = void() { System.Console.Write(\"Hello\"); };";
    byte[] english = Laboras.compile(Source.ofText("greet.ll", text)).assembly().bytes();

    byte[] lithuanian = Translator.translate(english, Map.of("Hello", "Labas"));

    String program = Files.write(folder.resolve("greet.exe"), lithuanian).toString();
    assertEquals("", run("peverify", program));
    assertEquals("Labas", run("mono", program));
  }

  @Test
  void commandLineDependenciesStayBehind() {
    assertThrows(ClassNotFoundException.class, () -> Class.forName("picocli.CommandLine"));
    assertThrows(ClassNotFoundException.class, () -> Class.forName("org.jline.reader.LineReader"));
  }

  private static String run(String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }
}
