package dev.laboras;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.source.Diagnostic;
import dev.laboras.source.SourceFile;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class ImmutantInterpreterTest {
  private final StringWriter output = new StringWriter();
  private final ImmutantInterpreter immutant =
      new ImmutantInterpreter(Reader.nullReader(), new BufferedWriter(output));

  @Test
  void globalsOutlastRunsAndErrors() {
    assertEquals(List.of(), run("mut n = 1; fn later() { return missing; }"));
    assertEquals(List.of("RUNTIME_ERR-1"), run("n = 2; imut missing = 1 / 0;"));
    assertEquals(List.of(), run("imut missing = 40; print(later() + n);"));
    assertEquals("42\n", output.toString());
  }

  @Test
  void anErrorHasTheCommonFormAndPointsAtTheDeclaration() {
    Diagnostic error = immutant.run(SourceFile.of("a.imut", "imut k = 1;\n  k = 2;")).get(0);
    assertEquals(
        "a.imut(2,3): error RUNTIME_ERR-10: Cannot assign to constant variable: k",
        error.toString());
    assertEquals("a.imut(1,6)", String.valueOf(error.notes().get(0).span()));
  }

  @Test
  void inputTakesAnyLineEndingAndLeavesTheRest() throws IOException {
    BufferedReader input = new BufferedReader(new StringReader("a\r\n\rb\nrest"));
    new ImmutantInterpreter(input, output)
        .run(source("print(input() + \"|\" + input() + \"|\" + input());"));
    assertEquals("a||b\n", output.toString());
    assertEquals("rest", input.readLine());
  }

  @Test
  void aPromptIsShownBeforeInputIsRead() {
    Reader echo =
        new StringReader("") {
          @Override
          public int read() {
            output.write("[read]");
            return -1;
          }
        };
    new ImmutantInterpreter(echo, new BufferedWriter(output)).run(source("input(\"name? \");"));
    assertEquals("name? [read]", output.toString());
  }

  @Test
  void aBrokenOutputStopsTheProgram() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    List<Diagnostic> errors =
        new ImmutantInterpreter(Reader.nullReader(), closed).run(source("while (true) print(1);"));
    assertEquals(List.of("MISC_ERR-2"), codes(errors));
  }

  @ParameterizedTest
  @Timeout(value = 60, unit = SECONDS, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @ValueSource(
      strings = {"while (true) {}", "fn f(n) { return n == 0 || f(n - 1) == f(n - 1); } f(99);"})
  void anInterruptStopsTheProgram(String endless) {
    Thread.currentThread().interrupt();
    assertEquals(List.of("RUNTIME_ERR-15"), run(endless));
    assertTrue(Thread.interrupted());
  }

  @Test
  void anEntryPrintsItsExpressionsAndNeedsNoLastSemicolon() {
    assertEquals(
        List.of(), immutant.enter(source("mut a = 2; a = 3; a * 2; print(a); { 0; } \"end\"")));
    assertEquals("6\n3\nend\n", output.toString());
    assertEquals(List.of("SYNTAX_ERR-6"), codes(immutant.enter(source("1 2"))));
    assertEquals(List.of("SYNTAX_ERR-6"), run("print(1)"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "// {",
        "1 + 2",
        "print(\"{\");",
        "print(1;",
        "print(\"open",
        "}",
        "fn f() {\n\n}",
        "if (a) {} else {}",
        "if (a) {}\n",
        "if (a) {}\nprint(1);",
        "while (a) { if (b) {} }",
        "1 +\n "
      })
  void theseLinesAreComplete(String lines) {
    assertTrue(ImmutantInterpreter.isComplete(lines));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{",
        "fn f() {\n",
        "fn f()",
        "fn f() {\n 1 +;",
        "print(1,",
        "1 +",
        "if (a)",
        "if (a) {}",
        "if (a) {}\nelse",
        "if (a) {} else if (b) {}",
        "while (a) if (b) f();",
        "/* open"
      })
  void theseLinesWaitForMore(String lines) {
    assertFalse(ImmutantInterpreter.isComplete(lines));
  }

  private List<String> run(String program) {
    return codes(immutant.run(source(program)));
  }

  private static SourceFile source(String text) {
    return SourceFile.of("test.imut", text);
  }

  private static List<String> codes(List<Diagnostic> errors) {
    return errors.stream().map(error -> error.code().id()).toList();
  }
}
