package dev.laboras.internal.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.testing.Command;
import dev.laboras.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, in the checkout and in an unpacked distribution. */
final class LauncherIT {
  private static final Path BIN = Path.of("bin").toAbsolutePath();
  private static final String MAIN_FROM_ARCHIVE = "cli.Main source: shared objects file";

  @TempDir private Path folder;

  @Test
  void manualShowsWhatItsCommandsPrint() {
    List<Docs.Block> sessions = Docs.blocks(Path.of("docs/cli.md"), "console");
    assertFalse(sessions.isEmpty());
    for (Docs.Block session : sessions) {
      List<String> lines = session.code().lines().toList();
      assertEquals(
          lines.stream().filter(l -> !l.startsWith("$ ")).map(l -> l + "\n").collect(joining()),
          shell(
                  lines.stream()
                      .filter(line -> line.startsWith("$ "))
                      .map(line -> line.substring(2))
                      .collect(joining("\n")))
              .output());
    }
  }

  @Test
  void accentsWorkInAnyLocale() throws IOException {
    Files.writeString(folder.resolve("a.ll"), CliFixture.HELLO);
    Files.writeString(
        folder.resolve("script"),
        "mkdir 'ž ė'; cd 'ž ė'; cp ../a.ll ą.ll; $start run ą.ll; cd ..; rm -r 'ž ė'");
    Files.copy(Path.of("target/laboras.jar"), folder.resolve("a.jar"));
    String java = Command.jdkTool("java") + " -jar " + folder.resolve("a.jar");

    assertEquals("hi", shell(". ./script").env("start", "laboras").env("LC_ALL", "C").output());
    assertEquals(
        "hi", shell(". ./script").env("start", "laboras").env("LC_ALL", "xx.UTF-8").output());
    assertEquals("hi", shell(". ./script").env("start", java).env("LC_ALL", "C").output());
  }

  @Test
  void plainCompileLoadsNoLibraryThatItCanDoWithout() throws IOException {
    Files.writeString(folder.resolve("a.ll"), CliFixture.HELLO);

    String loaded = shell("laboras a.ll").env("LABORAS_JAVA_OPTIONS", "-verbose:class").output();

    assertTrue(loaded.contains(MAIN_FROM_ARCHIVE));
    for (String slow : List.of("picocli.", "org.jline.", "org.apache.", "runtime.ObjectMethods")) {
      assertFalse(loaded.contains(slow), slow);
    }
  }

  @Test
  void distributionRunsThroughALinkWithNowhereToWrite() throws IOException {
    Path home = unpack();
    Files.createFile(home.resolve("lib/class-data"));
    Files.createDirectory(folder.resolve("links"));
    Files.createSymbolicLink(
        folder.resolve("links/ll"),
        Path.of("..").resolve(folder.relativize(home)).resolve("bin/laboras"));
    Files.writeString(folder.resolve("a.ll"), CliFixture.HELLO);

    assertEquals(
        new Command.Outcome(0, "hi", ""),
        shell("links/ll run a.ll").env("XDG_CACHE_HOME", "/dev/null").run());
    assertTrue(Files.exists(home.resolve("bin/laboras.cmd")));
    assertTrue(Files.readString(home.resolve("completion/laboras.bash")).contains("disasm"));
  }

  @Test
  void archiveIsMadeOnceByConcurrentLaunchesAndFollowsTheJar() throws IOException {
    Path home = unpack();
    String launch = "'" + home + "/bin/laboras' --version";

    String versions = shell("for n in 1 2 3; do " + launch + " & done; wait").output();

    assertEquals(3, versions.lines().filter(line -> line.matches("laboras \\d.*")).count());
    assertEquals(List.of("classes.jsa", "classes.jsa.jar", "classes.jsa.java"), cache(home));

    Files.setLastModifiedTime(home.resolve("lib/laboras.jar"), FileTime.fromMillis(1_000_000));
    String loaded = shell(launch).env("LABORAS_JAVA_OPTIONS", "-verbose:class").output();
    assertTrue(loaded.contains(MAIN_FROM_ARCHIVE));
  }

  private Path unpack() throws IOException {
    Path place = Files.createDirectory(folder.resolve("my tools"));
    String name = "laboras-" + System.getProperty("laboras.version");
    Command.of("tar", "-xzf", Path.of("target", name + ".tar.gz"), "-C", place).output();
    return place.resolve(name);
  }

  private static List<String> cache(Path home) throws IOException {
    try (Stream<Path> files = Files.walk(home.resolve("lib/class-data"))) {
      return files
          .filter(file -> !Files.isDirectory(file))
          .map(file -> file.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  private Command shell(String script) {
    return Command.of("sh", "-ec", script)
        .in(folder)
        .env("PATH", BIN + ":" + System.getenv("PATH"));
  }
}
