package dev.laboras.internal.emit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.internal.bound.Access;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.Unit;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs that are huge in one way: they run, or pass a limit of the format and are told so. */
class LimitsTest {
  @TempDir Path folder;

  private static String numbered(int count, String pattern, String separator) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("#", Integer.toString(i)))
        .collect(Collectors.joining(separator));
  }

  private static String error(String text) {
    return Build.of(text).library().compile().diagnostics().stream()
        .filter(Diagnostic::isError)
        .map(Diagnostic::toString)
        .collect(Collectors.joining("\n"));
  }

  @Test
  void longChainsAndDeepNestingRun() {
    String program =
        """
        use System;
        auto Text = string(string s) { return %s; };
        auto Pick = int(int n) { int r; %s else r = -1; return r; };
        auto Nested = int(int n) { return %s n %s; };
        auto Table = long(int n) { long[] cells = {%s}; return cells[n]; };
        entry auto Main = void() {
            Console.WriteLine("{0} {1} {2} {3}", Text("ab").Length, Pick(2999), Nested(1), Table(139999));
        };
        """
            .formatted(
                numbered(2000, "s + \"-\" + \"-\"", " + "),
                numbered(3000, "if (n == #) r = #;", " else "),
                "(n + ".repeat(1900),
                ")".repeat(1900),
                numbered(140_000, "#", ", "));
    assertEquals("8000 2999 1901 139999\n", Build.of(program).program(folder).output());
  }

  @Test
  void localsThatAreOutOfScopeShareSlots() {
    String program =
        "auto F = void(int n) {" + numbered(70_000, "{ int v = n; n = v; }", "") + "};";
    assertTrue(Build.of(program).library().compile().succeeded());
  }

  @Test
  void theReceiversInOneStatementShareASlot() {
    String program = "auto F = string(int n) { return \"\"" + " + n".repeat(70_000) + "; };";
    assertTrue(Build.of(program).library().compile().succeeded());
  }

  @Test
  void tooManyLocalsAreReportedAtTheirFunction() {
    assertEquals(
        "App.ll(2,6): error LL0100: this function is too big: an assembly holds at most 65,534"
            + " locals in a method",
        error("\nauto F = void(int n) {" + numbered(65_535, "int v# = n; n = v#;", "") + "};"));
  }

  @Test
  void tooManyParametersAreReportedAtTheirFunction() {
    assertEquals(
        "App.ll(2,6): error LL0100: this function takes 8,001 values, and the limit is 8,000",
        error("\nauto F = void(" + numbered(8001, "int p#", ", ") + ") {};"));
  }

  @Test
  void aClassThatDotNetWouldNotLoadIsReported() {
    Unit unit = new Unit("", "Big");
    Span span = new Span(SourceFile.of("Big.ll", ""), 0, 0);
    for (int i = 0; i <= 65_000; i++) {
      unit.add(new Function(unit, "F" + i, Access.PUBLIC, span, PseudoType.NONE));
    }
    List<Diagnostic> errors = new ArrayList<>();
    RuntimeLimits.checkForDotNet(unit, errors);
    assertEquals(
        "[Big.ll(1,1): error LL0100: 'Big' has 65,001 functions, and .NET loads a class of at most 65,000]",
        errors.toString());
  }

  @Test
  void tooMuchTextIsReportedWhereItOverflows() {
    String text = "x".repeat(3_000_000);
    assertEquals(
        "App.ll(3,6): error LL0100: the program is too big: an assembly holds at most 16,777,215"
            + " bytes of string literals in a module",
        error(numbered(3, "auto F# = string() { return \"#" + text + "\"; };", "\n")));
  }
}
