package dev.laboras;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.source.DiagnosticException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class FrameworkSearchTest {
  private static final String RUNTIMES = "/shared/Microsoft.NETCore.App/";
  private static final String PACKS = "/packs/Microsoft.NETCore.App.Ref/";

  private final Map<String, String> environment = new HashMap<>();
  @TempDir private Path machine;

  @Test
  void monoComesBeforeDotnet() throws IOException {
    Path mono = framework("usr/lib/mono/4.5");
    framework("usr/share/dotnet" + RUNTIMES + "8.0.1");
    assertEquals(mono, find());
  }

  @Test
  void runtimeOnThePathComesBeforeTheUsualPlaces() throws IOException {
    framework("usr/lib/mono/4.5");
    Path dotnet = framework("opt/net" + RUNTIMES + "8.0.1");
    putOnPath("opt/net/dotnet");
    assertEquals(dotnet.toRealPath(), find());

    Path mono = framework("opt/mono/lib/mono/4.5");
    putOnPath("opt/mono/bin/mono");
    assertEquals(mono.toRealPath(), find());
  }

  @Test
  void newestReleaseOfDotnetWins() throws IOException {
    environment.put("DOTNET_ROOT", machine.resolve("net").toString());
    framework("net" + RUNTIMES + "9.0.11");
    framework("net" + RUNTIMES + "10.0.2");
    framework("net" + RUNTIMES + "11.0.0-preview.1");
    assertEquals(framework("net" + RUNTIMES + "10.0.10"), find());
  }

  @Test
  void referencePackIsTakenWhenARuntimeFitsIt() throws IOException {
    Path runtime = framework("usr/lib/dotnet" + RUNTIMES + "8.0.5");
    framework("usr/lib/dotnet" + PACKS + "9.0.0/ref/net9.0");
    assertEquals(runtime, find());
    assertEquals(framework("usr/lib/dotnet" + PACKS + "8.0.3/ref/net8.0"), find());
  }

  @Test
  void windowsHasReferenceAssembliesOrItsOwnFramework() throws IOException {
    environment.put("WINDIR", machine.resolve("Windows").toString());
    environment.put("ProgramFiles(x86)", machine.resolve("x86").toString());
    assertEquals(framework("Windows/Microsoft.NET/Framework/v4.0.30319"), find());

    String references = "x86/Reference Assemblies/Microsoft/Framework/.NETFramework/";
    framework(references + "v4.7.2");
    Files.createDirectories(machine.resolve(references + "v4.X"));
    assertEquals(framework(references + "v4.8"), find());
  }

  @Test
  void environmentCanChoose() throws IOException {
    framework("usr/lib/mono/4.5");
    Path chosen = framework("pack/ref/net8.0");
    environment.put("LABORAS_FRAMEWORK", machine.resolve("pack").toString());
    assertEquals(chosen, find());
  }

  @Test
  void findingNoneSaysWhatToInstall() {
    assertEquals(
        "error LL1105: found no framework to compile against; install Mono or the .NET SDK",
        assertThrows(DiagnosticException.class, this::find).getMessage());
  }

  @Test
  void folderMustHoldAFramework() {
    assertEquals(
        "error LL1105: '%s' is not a framework folder: it holds neither mscorlib.dll nor System.Runtime.dll"
            .formatted(machine),
        assertThrows(DiagnosticException.class, () -> Framework.at(machine)).getMessage());
    assertEquals(
        "error LL1105: framework folder 'nowhere' was not found",
        assertThrows(DiagnosticException.class, () -> Framework.at(Path.of("nowhere")))
            .getMessage());
  }

  private Path find() {
    return new FrameworkSearch(environment, machine.toFile()).find();
  }

  private Path framework(String path) throws IOException {
    Path folder = Files.createDirectories(machine.resolve(path));
    Files.createFile(
        folder.resolve(path.contains("NETCore") ? "System.Runtime.dll" : "mscorlib.dll"));
    return folder;
  }

  private void putOnPath(String path) throws IOException {
    Path program = machine.resolve(path);
    Files.createDirectories(program.getParent());
    assertTrue(Files.createFile(program).toFile().setExecutable(true));
    Path bin = Files.createDirectories(machine.resolve("bin"));
    Files.createSymbolicLink(bin.resolve(program.getFileName()), program);
    environment.put("PATH", bin.toString());
  }
}
