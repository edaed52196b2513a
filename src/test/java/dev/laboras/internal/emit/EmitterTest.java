package dev.laboras.internal.emit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.CompiledAssembly;
import dev.laboras.OutputKind;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.image.ModuleKind;
import dev.laboras.internal.types.FunctionType;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the assembly holds, beyond what running it shows. */
class EmitterTest {
  private static ModuleDefinition read(Build build) {
    return ModuleDefinition.read(build.compile().assembly().bytes());
  }

  private static String opCodes(ModuleDefinition module, String function) {
    return module.findType("", "App").findMethods(function).get(0).body().instructions().stream()
        .map(instruction -> instruction.encoding().toString())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int(int n) { return n * (60 * 60) + (1 << 3); } | ldarg.0 ldc.i4 mul ldc.i4.8 add ret
          long() { if (1 > 2) return 1; return -1; } | ldc.i4.m1 conv.i8 ret
          string() { return "a" + "b" + "c"; } | ldstr ret
          int(int n) { return n != 0 ? 1 : 2; } | ldarg.0 brfalse.s ldc.i4.1 ret ldc.i4.2 ret
          void(int n) { if (n > 0) F(n - 1); } | ldarg.0 ldc.i4.0 ble.s ldarg.0 ldc.i4.1 sub starg.s br.s ret
          void(int[] a) { for (int i = 0; i < a.Length; i++) a[i] = 1; } | ldc.i4.0 stloc.0 br.s ldarg.0 ldloc.0 ldc.i4.1 stelem.i4 ldloc.0 ldc.i4.1 add stloc.0 ldloc.0 ldarg.0 ldlen conv.i4 blt.s ret
          """)
  void writesTheCodeThatOneWouldByHand(String function, String opCodes) {
    assertEquals(opCodes, opCodes(read(Build.of("auto F = " + function + ";").library()), "F"));
  }

  @Test
  void marksOnlyTheTailCallsThatCanRecur() {
    ModuleDefinition module =
        read(
            Build.of(
                """
                auto Ping = void() { Pong(); };
                auto Pong = void() { Ping(); };
                auto Apply = int(int() f) { return f(); };
                entry auto Main = void() { Apply(int() { return 1; }); Ping(); };
                """));
    assertEquals("tail. call ret", opCodes(module, "Ping"));
    assertEquals("ldarg.0 callvirt ret", opCodes(module, "Apply"));
    assertEquals("ldsfld call pop call ret", opCodes(module, "Main"));
  }

  @Test
  void definesFunctorsOnlyForFunctionsThatAreValues() {
    Build build =
        Build.of(
            """
            auto Called = double(char c) { return c; };
            public mutable void(int[], string[,]) Plain;
            public mutable void(System.Threading.Timer) First;
            public mutable void(System.Timers.Timer) Second;
            """);
    List<String> names =
        read(build.library().reference(Path.of("System.dll")))
            .typeNames(FunctionType.NAMESPACE)
            .stream()
            .map(name -> name.replaceAll("_[0-9A-F]{16}$", "_hash"))
            .sorted()
            .toList();
    assertEquals(
        List.of(
            "Function_Void_Int32Array_StringArray2D",
            "Function_Void_Timer_hash",
            "Function_Void_Timer_hash"),
        names);
  }

  @Test
  void startsAWindowedProgramInASingleThreadedApartment() {
    ModuleDefinition module =
        read(Build.of("entry auto Main = void() {};").kind(OutputKind.WINDOWS));
    assertEquals(ModuleKind.WINDOWS, module.kind());
    assertTrue(module.entryPoint().hasAttribute("System", "STAThreadAttribute"));
  }

  @Test
  void givesTheSameBytesWhicheverThreadComesFirst() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 200; i++) {
      text.append(
          """
          public auto F%d = object(int n) {
              int[] data = {1, 2, 3, 4, 5, 6, 7, 8%s};
              auto own = int(int%s x) { return data[n]; };
              return n > 0 ? (object)own : (object)F%d;
          };
          """
              .formatted(i, ", 9".repeat(i % 5), "[]".repeat(i % 7), i * 7 % 200));
    }
    Build build = Build.of(text.toString()).library().debug();
    CompiledAssembly first = build.compile().assembly();
    for (int round = 0; round < 3; round++) {
      CompiledAssembly again = build.compile().assembly();
      assertArrayEquals(first.bytes(), again.bytes());
      assertArrayEquals(first.pdb().orElseThrow(), again.pdb().orElseThrow());
    }
  }
}
