package dev.laboras;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.testing.Command;
import dev.laboras.testing.Docs;
import dev.laboras.testing.Mono;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Adds the operator of docs/architecture.md to a copy of the compiler, and uses it. */
final class ArchitectureManualIT {
  private static final Path PAGE = Path.of("docs/architecture.md");
  private static final Path SOURCES = Path.of("src/main/java");
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  @TempDir private Path folder;

  @Test
  void editsAddTheOperator() throws IOException {
    List<Path> sources = copySources();
    for (Docs.Block block : Docs.blocks(PAGE, "diff")) {
      for (String hunk : StringUtils.splitByWholeSeparator(block.code(), "--- ")) {
        apply(hunk.lines().toList());
      }
    }
    String classPath = build(sources);

    String code = Docs.blocks(PAGE, "ll edited").get(0).code();
    Path program = Files.writeString(folder.resolve("main.ll"), code);
    Path assembly = folder.resolve("main.exe");
    java(
        classPath,
        "dev.laboras.internal.cli.Main",
        program,
        "-o",
        assembly,
        "--framework",
        Mono.framework());

    assertEquals(
        StringUtils.substringBetween(code, "// out: ", "\n") + "\n",
        Mono.program(assembly).output());
  }

  private List<Path> copySources() throws IOException {
    List<Path> copies = new ArrayList<>();
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(file);
        Files.createDirectories(copy.getParent());
        copies.add(Files.copy(file, copy));
      }
    }
    return copies;
  }

  /** The first line of a hunk names its file. */
  private void apply(List<String> hunk) throws IOException {
    Path file = folder.resolve(SOURCES).resolve("dev/laboras/internal").resolve(hunk.get(0));
    String text = Files.readString(file);
    String before = without("+", hunk);
    assertEquals(
        1,
        StringUtils.countMatches(text, before),
        "places in " + hunk.get(0) + " that read" + before);
    Files.writeString(file, text.replace(before, without("-", hunk)));
  }

  private static String without(String mark, List<String> hunk) {
    return hunk.stream()
        .skip(1)
        .filter(line -> !line.startsWith(mark))
        .map(line -> line.substring(1))
        .collect(joining("\n", "\n", "\n"));
  }

  /** Returns a class path on which the new classes hide those of the packaged compiler. */
  private String build(List<Path> sources) throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    String classPath =
        classes + File.pathSeparator + Path.of("target/laboras.jar").toAbsolutePath();
    List<Object> javac =
        new ArrayList<>(
            List.of(
                Command.jdkTool("javac"),
                "-J" + QUICK_START,
                "-encoding",
                "UTF-8",
                "-cp",
                classPath,
                "-d",
                classes));
    javac.addAll(sources);
    Command.of(javac.toArray()).output();
    java(classPath, "dev.laboras.grammar.Precompiler", classes);
    return classPath;
  }

  private static void java(String classPath, Object... arguments) {
    List<Object> words =
        new ArrayList<>(List.of(Command.jdkTool("java"), QUICK_START, "-cp", classPath));
    words.addAll(List.of(arguments));
    Command.of(words.toArray()).output();
  }
}
