package dev.laboras;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.laboras.testing.Command;
import dev.laboras.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Java in docs/library.md, whose comments say what it prints. */
final class LibraryManualIT {
  private static final String PROGRAM =
      """
      import dev.laboras.*;
      import dev.laboras.source.*;
      import java.io.*;
      import java.nio.file.*;
      import java.util.*;
      class Manual { public static void main(String[] args) throws Exception { %s } }
      """;

  @Test
  void examplesPrintWhatTheySay(@TempDir Path folder) throws IOException {
    String code =
        Docs.blocks(Path.of("docs/library.md"), "java").stream()
            .map(block -> "{\n" + block.code() + "}\n")
            .collect(joining());
    String expected =
        Pattern.compile("// prints: (.*\n)")
            .matcher(code)
            .results()
            .map(comment -> comment.group(1))
            .collect(joining());
    Path program = Files.writeString(folder.resolve("Manual.java"), PROGRAM.formatted(code));
    Path java = Command.jdkTool("java");
    Path jar = Path.of("target/laboras.jar").toAbsolutePath();

    assertFalse(expected.isEmpty());
    assertEquals(
        expected,
        Command.of(java, "-XX:TieredStopAtLevel=1", "-cp", jar, program).in(folder).output());
  }
}
