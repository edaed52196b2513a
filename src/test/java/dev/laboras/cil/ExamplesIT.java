package dev.laboras.cil;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.testing.Command;
import dev.laboras.testing.Docs;
import dev.laboras.testing.Mono;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Runs the programs in examples/api and docs/cil.md as a user would, on the packaged jar. */
@Execution(ExecutionMode.CONCURRENT)
final class ExamplesIT {
  @TempDir Path folder;

  private Command java(Path source, Object... arguments) {
    Path java = Command.jdkTool("java");
    Path jar = Path.of("target/laboras.jar").toAbsolutePath();
    List<Object> words = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-cp", jar));
    words.add(source.toAbsolutePath());
    words.addAll(List.of(arguments));
    return Command.of(words.toArray()).in(folder);
  }

  private Command example(String name, Object... arguments) {
    return java(Path.of("examples/api", name + ".java"), arguments);
  }

  @Test
  void buildsListsAndInstrumentsAProgram() {
    example("BuildAssembly").output();
    String members = example("ListMembers", "Countdown.exe").output();
    example("InjectCall", "Countdown.exe", "Traced.exe").output();

    assertEquals("3\n2\n1\n", Mono.program(folder.resolve("Countdown.exe")).output());
    assertEquals("<Module>\nProgram\n  method void Program::Main()\n", members);
    assertEquals("-> Program.Main\n3\n2\n1\n", Mono.program(folder.resolve("Traced.exe")).output());
  }

  @Test
  void rewritesWhatItCanAndNamesTheRest() throws IOException {
    Files.writeString(folder.resolve("text.dll"), "no assembly");

    Command.Outcome outcome =
        example("Rewrite", "out", "text.dll", Fixtures.features(folder)).run();

    assertEquals(1, outcome.status());
    Fixtures.assertContains("text.dll: not a .NET assembly", outcome.err());
    assertEquals(
        Fixtures.featuresOutput(), Command.of("mono", folder.resolve("out/features.exe")).output());
  }

  @Test
  void theManualPrintsWhatItSays() throws IOException {
    String code =
        Docs.blocks(Path.of("docs/cil.md"), "java").stream()
            .map(Docs.Block::code)
            .collect(Collectors.joining());
    String imports =
        Stream.of(
                "",
                ".attribute",
                ".code",
                ".flags",
                ".image",
                ".manifest",
                ".member",
                ".resolve",
                ".signature")
            .map(name -> "import dev.laboras.cil" + name + ".*;\n")
            .collect(Collectors.joining());
    String program =
        """
        %s import java.nio.file.*; import java.util.*;
        class Manual { public static void main(String[] args) throws Exception {
          Path framework = Path.of(args[0]);
        %s } }
        """
            .formatted(imports, code);
    String expected =
        code.lines()
            .filter(line -> line.contains("// prints: "))
            .map(line -> line.replaceFirst(".*// prints: ", "") + "\n")
            .collect(Collectors.joining());

    Path source = Files.writeString(folder.resolve("Manual.java"), program);

    assertEquals(expected, java(source, Mono.framework()).output());
    assertEquals("start\n42\n", Mono.program(folder.resolve("Answer.exe")).output());
  }
}
