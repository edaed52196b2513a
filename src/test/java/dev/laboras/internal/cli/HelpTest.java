package dev.laboras.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.testing.Mono;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

final class HelpTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @EnumSource
  void commandHasHelpWithAnExampleAndIsInTheManual(Command command) throws IOException {
    String help = new CliFixture(folder).run("help " + command.word()).out();

    assertTrue(help.startsWith("Usage: laboras " + command.word()), help);
    assertTrue(help.matches("(?s).*Examples:.*laboras " + command.word() + ".*"), help);
    assertTrue(manual().contains("\n| `" + command.word()));
  }

  @ParameterizedTest
  @EnumSource
  void optionIsInTheHelpAndTheManual(Option option) throws IOException {
    assertTrue(new CliFixture(folder).run("--help").out().contains(option.description()));
    assertTrue(manual().contains("\n| `" + String.join("`, `", option.names()) + "`"));
  }

  @Test
  void commandListsOnlyItsOwnOptions() {
    assertFalse(new CliFixture(folder).run("parse --help").out().contains("--out"));
  }

  @Test
  void versionNamesTheFramework() {
    CliFixture cli = new CliFixture(folder);
    assertTrue(
        cli.run("--version --framework " + Mono.framework())
            .out()
            .endsWith("framework: Mono/.NET Framework in " + Mono.framework() + "\n"));
    assertTrue(
        cli.run("--version --framework nowhere")
            .out()
            .endsWith("framework: none (framework folder 'nowhere' was not found)\n"));
  }

  @Test
  void bashCompletesCommandsOptionsAndValues() throws IOException {
    CliFixture cli = new CliFixture(folder);
    Path script = Files.writeString(folder.resolve("script"), cli.run("completion").out());

    assertEquals("expand\n", complete(script, "ex"));
    assertEquals("--framework\n", complete(script, "run --fr"));
    assertEquals("json\n", complete(script, "check --format j"));
  }

  private static String complete(Path script, String typed) {
    String session =
        """
        source "$0"
        COMP_LINE="laboras $1"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_laboras
        echo "${COMPREPLY[@]}"
        """;
    return dev.laboras.testing.Command.of("bash", "-c", session, script, typed).output();
  }

  private static String manual() throws IOException {
    return Files.readString(Path.of("docs/cli.md"));
  }
}
