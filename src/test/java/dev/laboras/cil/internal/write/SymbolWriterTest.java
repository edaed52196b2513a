package dev.laboras.cil.internal.write;

import static dev.laboras.cil.signature.PrimitiveType.INT32;
import static dev.laboras.cil.signature.PrimitiveType.STRING;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.cil.Blob;
import dev.laboras.cil.Fixtures;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.code.Document;
import dev.laboras.cil.code.Label;
import dev.laboras.cil.code.LocalScope;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.code.SequencePoint;
import dev.laboras.cil.error.BadImageException;
import dev.laboras.cil.image.EncodedModule;
import dev.laboras.cil.image.WriteOptions;
import dev.laboras.testing.Mono;
import dev.laboras.testing.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class SymbolWriterTest {
  private static final WriteOptions SYMBOLS = WriteOptions.DEFAULT.withSymbols();
  private static final Document MAIN = new Document("/work in/main.ll");
  private static final Document OTHER =
      new Document("C:\\ąžuolas.ll", new UUID(1, 2), Document.SHA_256, Blob.of(new byte[32]));

  private static final String CECIL_DUMP =
      """
      using System; using Mono.Cecil; using Mono.Cecil.Cil;
      class P {
        static void Show(ScopeDebugInformation scope) {
          Console.Write("[" + scope.Start.Offset);
          foreach (var local in scope.Variables) Console.Write(" " + local.Name + "=" + local.Index);
          foreach (var inner in scope.Scopes) Show(inner);
          Console.Write("]");
        }
        static void Main() {
          var options = new ReaderParameters { SymbolReaderProvider = new PortablePdbReaderProvider() };
          var info = ModuleDefinition.ReadModule("program.exe", options).EntryPoint.DebugInformation;
          foreach (var p in info.SequencePoints)
            Console.WriteLine(p.Offset + " " + (p.IsHidden ? "hidden" : p.Document.Url + " "
                + p.StartLine + ":" + p.StartColumn + "-" + p.EndLine + ":" + p.EndColumn));
          Show(info.Scope);
        }
      }
      """;

  @TempDir Path folder;

  private static ModuleDefinition program() {
    Label outer = new Label();
    Label inner = new Label();
    Label end = new Label();
    MethodBody body = new MethodBody();
    body.locals().addAll(List.of(INT32, STRING));
    body.add(new SequencePoint(MAIN, 1, 1, 1, 2))
        .add(new SequencePoint(MAIN, 300, 9, 301, 2))
        .add(OpCode.NOP);
    body.add(outer).add(SequencePoint.hidden(MAIN)).add(OpCode.NOP);
    body.add(inner).add(new SequencePoint(OTHER, 2, 70_000, 2, 70_005)).add(OpCode.NOP);
    body.add(new SequencePoint(MAIN, 17, 5, 17, 5));
    body.add(OpCode.NEWOBJ, Fixtures.constructor(Fixtures.system("Exception")))
        .add(OpCode.THROW)
        .add(end);
    body.scopes().add(new LocalScope(inner, end, List.of(new LocalScope.Name(1, "text"))));
    body.scopes().add(new LocalScope(outer, end, List.of(new LocalScope.Name(0, "count"))));
    return Fixtures.program(body);
  }

  private Path write(ModuleDefinition module) throws IOException {
    Path file = folder.resolve("program.exe");
    module.write(file, SYMBOLS);
    return file;
  }

  @Test
  void aStackTraceNamesTheFileAndLine() throws IOException {
    Path file = write(program());

    for (Platform platform : Platform.all()) {
      platform.verify(file);
      String trace = platform.program(file, List.of()).run().err();
      Fixtures.assertContains(MAIN.name() + (platform.isMono() ? ":17" : ":line 17"), trace);
    }
  }

  @Test
  void cecilReadsThePointsAndScopes() throws IOException {
    write(program());
    Path cecil;
    try (Stream<Path> files = Files.walk(Mono.framework().resolveSibling("gac/Mono.Cecil"))) {
      cecil =
          files
              .filter(file -> file.toString().matches(".*/0\\.11.*\\.dll"))
              .findFirst()
              .orElseThrow();
    }

    String dump =
        Mono.program(Mono.csharp(folder.resolve("dump.exe"), CECIL_DUMP, "-r:" + cecil)).output();

    assertEquals(
        """
        0 /work in/main.ll 300:9-301:2
        1 hidden
        2 C:\\ąžuolas.ll 2:65533-2:65534
        3 /work in/main.ll 17:5-17:6
        [0[1 count=0[2 text=1]]]""",
        dump);
  }

  @Test
  void symbolsSurviveAReadAndAWrite() throws IOException {
    EncodedModule first = program().encode(SYMBOLS);

    ModuleDefinition read = ModuleDefinition.readWithSymbols(write(program()));

    EncodedModule second = read.encode(SYMBOLS);
    assertArrayEquals(first.symbols(), second.symbols());
    assertArrayEquals(first.image(), second.image());
    assertTrue(
        read.entryPoint().body().code().stream()
            .anyMatch(
                element ->
                    element instanceof SequencePoint point && point.document().equals(OTHER)));
  }

  @Test
  void theSymbolsOfAnotherBuildAreRefused() throws IOException {
    Path file = write(program());
    Files.write(file, Fixtures.program(new MethodBody().add(OpCode.RET)).encode(SYMBOLS).image());

    BadImageException refusal =
        assertThrows(BadImageException.class, () -> ModuleDefinition.readWithSymbols(file));

    Fixtures.assertContains(
        "program.pdb: the symbols belong to another build", refusal.getMessage());
  }
}
