package dev.laboras;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.source.DiagnosticException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

final class CompiledAssemblyTest {
  private static final byte[] IMAGE = {1, 2};
  private static final byte[] PDB = {3};

  @TempDir private Path folder;

  @Test
  void programForDotnetHasThreeFiles() throws IOException {
    Files.writeString(folder.resolve("a.b.exe"), "earlier and longer");

    assembly(OutputKind.CONSOLE, Framework.Kind.DOTNET).save(folder.resolve("a.b.exe"));

    assertEquals(List.of("a.b.exe", "a.b.pdb", "a.b.runtimeconfig.json"), files());
    assertArrayEquals(IMAGE, Files.readAllBytes(folder.resolve("a.b.exe")));
    assertArrayEquals(PDB, Files.readAllBytes(folder.resolve("a.b.pdb")));
    assertEquals(
        "{'runtimeOptions':{'tfm':'net8.0','rollForward':'Major',"
            + "'framework':{'name':'Microsoft.NETCore.App','version':'8.0.0'}}}",
        Files.readString(folder.resolve("a.b.runtimeconfig.json"))
            .replaceAll("\\s", "")
            .replace('"', '\''));
  }

  @Test
  void librariesAndProgramsForMonoHaveNoRuntimeConfig() {
    assertEquals(
        Optional.empty(), assembly(OutputKind.LIBRARY, Framework.Kind.DOTNET).runtimeConfig());
    assertEquals(Optional.empty(), program().runtimeConfig());
  }

  @Test
  void bytesAreACopy() {
    CompiledAssembly assembly = program();
    assembly.bytes()[0] = 9;
    assertEquals(1, assembly.bytes()[0]);
  }

  @Test
  void linkIsFollowedAndKept() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "earlier");
    Path link = Files.createSymbolicLink(folder.resolve("a.exe"), real);

    program().save(link);

    assertTrue(Files.isSymbolicLink(link));
    assertArrayEquals(IMAGE, Files.readAllBytes(real));
  }

  @Test
  void inputIsNotOverwrittenUnderAnotherName() throws IOException {
    Path input = Files.writeString(folder.resolve("input"), "source");
    Path link = Files.createLink(folder.resolve("a.exe"), input);

    assertEquals(
        "error LL1107: writing '" + link + "' would overwrite the input '" + input + "'",
        failure(link));
    assertEquals("source", Files.readString(link));
    assertEquals(List.of("a.exe", "input"), files());
  }

  @Test
  void folderIsNotReplaced() throws IOException {
    Path output = Files.createDirectory(folder.resolve("a.exe"));
    assertEquals("error LL1108: cannot write '" + output + "': it is a folder", failure(output));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void fullDiskLeavesEveryEarlierFile() throws IOException {
    Path earlier = Files.writeString(folder.resolve("a.pdb"), "earlier");
    Path output = Files.createSymbolicLink(folder.resolve("a.exe"), Path.of("/dev/full"));

    assertTrue(failure(output).startsWith("error LL1108: cannot write '" + output + "': "));
    assertEquals("earlier", Files.readString(earlier));
    assertEquals(List.of("a.exe", "a.pdb"), files());
  }

  private String failure(Path output) {
    return assertThrows(DiagnosticException.class, () -> program().save(output)).getMessage();
  }

  private CompiledAssembly program() {
    return assembly(OutputKind.CONSOLE, Framework.Kind.CLASSIC);
  }

  private CompiledAssembly assembly(OutputKind kind, Framework.Kind family) {
    Plan plan =
        new Plan("a.exe", kind, List.of(), folder, List.of(), List.of(folder.resolve("input")));
    return new CompiledAssembly(plan, new Framework(folder, family, 8, 0), IMAGE, PDB);
  }

  private List<String> files() {
    return Arrays.stream(folder.toFile().list()).sorted().toList();
  }
}
