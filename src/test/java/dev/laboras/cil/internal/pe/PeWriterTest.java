package dev.laboras.cil.internal.pe;

import static dev.laboras.cil.Fixtures.reread;
import static dev.laboras.cil.signature.PrimitiveType.INT32;
import static dev.laboras.cil.signature.PrimitiveType.STRING;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.cil.Blob;
import dev.laboras.cil.Fixtures;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.image.Machine;
import dev.laboras.cil.image.ModuleKind;
import dev.laboras.cil.manifest.Resource;
import dev.laboras.cil.manifest.Win32Resource;
import dev.laboras.testing.Command;
import dev.laboras.testing.Mono;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class PeWriterTest {
  @TempDir Path folder;

  private static ModuleDefinition hello() {
    return Fixtures.program(
        new MethodBody()
            .add(Instruction.ldstr("hello"))
            .add(OpCode.CALL, Fixtures.write(STRING))
            .add(OpCode.RET));
  }

  @ParameterizedTest
  @CsvSource({
    "I386, CONSOLE, 0x10B",
    "AMD64, WINDOWS, 0x20B",
    "ARM64, DLL, 0x20B",
    "ARM, DLL, 0x10B"
  })
  void theHeadersNameTheMachineAndKind(Machine machine, ModuleKind kind, short magic) {
    ModuleDefinition module = hello();
    module.setKind(kind);
    module.setSettings(module.settings().withMachine(machine));

    ByteBuffer image = ByteBuffer.wrap(module.toBytes()).order(ByteOrder.LITTLE_ENDIAN);

    assertEquals(magic, image.getShort(image.getInt(0x3C) + 24));
    assertEquals(module.settings(), reread(module).settings());
    assertEquals(kind, reread(module).kind());
  }

  @Test
  void aPe32PlusImageOfMcsIsRebuiltAndRuns() throws IOException {
    String source = "class P { static void Main() => System.Console.Write(64); }";
    Path file = Mono.csharp(folder.resolve("wide.exe"), source, "-platform:x64");
    ModuleDefinition module = ModuleDefinition.read(file);

    module.write(file);

    assertEquals(Machine.AMD64, module.settings().machine());
    assertEquals("64", Command.of("mono", file).output());
  }

  @Test
  void monoFindsTheVersionResourceAmongOthers() throws IOException {
    String source =
        """
        [assembly: System.Reflection.AssemblyFileVersion("9.8.7.6")]
        class P { static void Main() => System.Console.Write(
            System.Diagnostics.FileVersionInfo.GetVersionInfo(typeof(P).Assembly.Location).FileVersion); }
        """;
    Path file = Mono.csharp(folder.resolve("versioned.exe"), source);
    ModuleDefinition module = ModuleDefinition.read(file);
    for (Win32Resource.Id id :
        List.of(Win32Resource.Id.of(24), Win32Resource.Id.of("DATA"), Win32Resource.Id.of(3))) {
      module
          .win32Resources()
          .add(new Win32Resource(id, Win32Resource.Id.of("ODD"), 1063, 1257, Blob.ofHex("010203")));
    }

    module.write(file);

    assertEquals("9.8.7.6", Mono.program(file).output());
    assertEquals(
        Set.copyOf(module.win32Resources()),
        Set.copyOf(ModuleDefinition.read(file).win32Resources()));
  }

  /** Field data is placed before the text section's size is known, which must not leave a gap. */
  @Test
  void fieldDataIsFoundWhereverTheTextSectionEnds() {
    for (int padding = 7000; padding < 8000; padding += 8) {
      ModuleDefinition module = hello();
      Fixtures.addField(module.types().get(1), "Data", INT32).setData(Blob.ofHex("01020304"));
      module.resources().add(new Resource.Embedded("padding", Blob.of(new byte[padding])));

      assertEquals(Blob.ofHex("01020304"), reread(module).types().get(1).findField("Data").data());
    }
  }
}
