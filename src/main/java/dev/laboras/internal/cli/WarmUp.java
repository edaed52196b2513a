package dev.laboras.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Does a little of everything, so that the launcher learns which classes to archive. */
public final class WarmUp {
  private static final List<String> SAMPLES =
      List.of("program.ll", "library.ll", "mistakes.ll", "script.ani", "script.imut");
  private static final List<String> COMMANDS =
      List.of(
          "program.ll library.ll /out:program.exe /ref:System.dll /ref:System.Core.dll",
          "program.ll library.ll /out:program.exe /ref:System.dll /ref:System.Core.dll /debug",
          "library.ll /dll",
          "check mistakes.ll",
          "run script.ani",
          "run script.imut",
          "disasm program.exe",
          "--version");

  /** It needs a module that it cannot see when the launcher puts the jar on the boot class path. */
  private static final String BUILD_TOOL = "dev/laboras/grammar/Precompiler";

  private WarmUp() {}

  /** Works in the folder that the one argument names. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    Terminal real = Terminal.ofProcess();
    OutputStream nowhere = OutputStream.nullOutputStream();
    run(
        Files.createDirectories(Path.of(arguments[0])),
        new Terminal(real.in(), nowhere, nowhere, real.environment(), real.interactive()));
    loadOwnClasses();
  }

  /** Returns the exit status of each command. */
  static List<Integer> run(Path folder, Terminal terminal) throws IOException {
    for (String sample : SAMPLES) {
      try (InputStream text = WarmUp.class.getResourceAsStream("warm-up/" + sample)) {
        Files.copy(Objects.requireNonNull(text), folder.resolve(sample));
      }
    }
    List<Integer> statuses = new ArrayList<>();
    for (String command : COMMANDS) {
      List<String> words = new ArrayList<>();
      for (String word : command.split(" ", -1)) {
        words.add(locate(word, folder));
      }
      statuses.add(new Cli(terminal).run(words));
    }
    return statuses;
  }

  private static String locate(String word, Path folder) {
    if (word.startsWith("/out:")) {
      return "/out:" + folder.resolve(word.substring("/out:".length()));
    }
    return word.contains(".") && !word.startsWith("/") ? folder.resolve(word).toString() : word;
  }

  /** What the samples do not reach is archived too; an archived class costs nothing until used. */
  private static void loadOwnClasses() throws IOException, ClassNotFoundException {
    try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (name.startsWith("dev/laboras/")
            && name.endsWith(".class")
            && !name.startsWith(BUILD_TOOL)) {
          String type = name.substring(0, name.lastIndexOf('.')).replace('/', '.');
          Class.forName(type, false, WarmUp.class.getClassLoader());
        }
      }
    }
  }
}
