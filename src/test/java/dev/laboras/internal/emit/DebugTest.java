package dev.laboras.internal.emit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.code.CodeElement;
import dev.laboras.cil.code.LocalScope;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.testing.Platform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DebugTest {
  private static final String PROGRAM =
      """
      use System;
      auto Divide = int(int n) { return 1 / n; };
      auto Relay = int(int n)
      {
          int outer = n;
          for (int i = 0; i < 2; i++)
          {
              auto step = int() { return Divide(outer); };
              outer = step();
          }
          return outer;
      };
      auto Last = int(int n) { return Relay(n); };
      entry auto Main = void()
      {
          Console.WriteLine("start");
          Last(0);
      };
      """;

  @TempDir Path folder;

  private List<String> tracedLines(Platform platform, String program) {
    String trace =
        new Build(platform, "App").source("App", program).debug().program(folder).run().err();
    return Pattern.compile("App\\.ll:(?:line )?(\\d+)")
        .matcher(trace)
        .results()
        .map(match -> match.group(1))
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @MethodSource("dev.laboras.testing.Platform#all")
  void aStackTraceNamesEveryCallersLine(Platform platform) {
    assertEquals(List.of("2", "8", "9", "13", "17"), tracedLines(platform, PROGRAM));
  }

  @ParameterizedTest
  @MethodSource("dev.laboras.testing.Platform#all")
  void aThrowKeepsItsLine(Platform platform) {
    String program =
        """
      entry auto Main = void(string[] arguments)
      {
          if (arguments.Length == 0) throw System.Exception();
          System.Console.WriteLine();
      };
      """;
    assertEquals(List.of("3"), tracedLines(platform, program));
  }

  @Test
  void localsHaveNamesWithinTheirScopes() throws IOException {
    ModuleDefinition module =
        ModuleDefinition.readWithSymbols(Build.of(PROGRAM).debug().save(folder));
    MethodBody body = module.findType("", "App").findMethods("Relay").get(0).body();
    List<CodeElement> code = body.code();
    List<String> widestFirst =
        body.scopes().stream()
            .sorted(
                Comparator.comparing(
                    scope -> code.indexOf(scope.start()) - code.indexOf(scope.end())))
            .flatMap(scope -> scope.names().stream())
            .map(LocalScope.Name::name)
            .toList();
    assertEquals(List.of("outer", "i", "step"), widestFirst);
  }
}
