package dev.laboras.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.testing.Command;
import dev.laboras.testing.Docs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the programs of the tutorial as an outsider would, by reflection and precompiled. */
final class TutorialTest {
  private static final Path PAGE = Path.of("docs/grammar.md");
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path classes;

  @ParameterizedTest
  @ValueSource(strings = {"Json", "Sums"})
  void programPrintsWhatThePageShows(String name) throws IOException {
    Path source = Files.writeString(classes.resolve(name + ".java"), block("java " + name));
    String[] arguments = {"-proc:none", "-cp", CLASS_PATH, source.toString()};
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    assertEquals(block("text " + name), run(name));

    Precompiler.precompile(classes);
    assertTrue(Files.exists(classes.resolve(name + "$$Precompiled.class")));
    assertEquals(block("text " + name), run(name));
  }

  private static String block(String label) {
    return Docs.blocks(PAGE, label).get(0).code();
  }

  private String run(String name) {
    Path java = Command.jdkTool("java");
    return Command.of(
            java, "-XX:TieredStopAtLevel=1", "-cp", classes + File.pathSeparator + CLASS_PATH, name)
        .output();
  }
}
