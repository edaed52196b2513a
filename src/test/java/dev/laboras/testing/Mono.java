package dev.laboras.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Mono's tools, which judge what the tests emit and build their fixtures. */
public final class Mono {
  private Mono() {}

  /** Returns the folder of Mono's 4.5 class library. */
  public static Path framework() {
    return Stream.of(
            "/usr", "/usr/local", "/opt/homebrew", "/Library/Frameworks/Mono.framework/Home")
        .map(prefix -> Path.of(prefix, "lib", "mono", "4.5"))
        .filter(Files::isDirectory)
        .findFirst()
        .orElseThrow(() -> new AssertionError("Mono is not installed; ./dev test installs it"));
  }

  /** Fails unless {@code peverify} accepts the assembly. */
  public static void verify(Path assembly) {
    Command.of("peverify", assembly).output();
  }

  /** Verifies a program, and returns the command that runs it in its folder. */
  public static Command program(Path assembly) {
    verify(assembly);
    Path file = assembly.toAbsolutePath();
    return Command.of("mono", "--debug", file).in(file.getParent()).env("LC_ALL", "C.UTF-8");
  }

  /** Compiles C# to {@code output}, a library when its name ends in {@code .dll}. */
  public static Path csharp(Path output, String source, String... options) {
    Path file = output.resolveSibling(output.getFileName() + ".cs");
    try {
      Files.writeString(file, source);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String target = output.toString().endsWith(".dll") ? "-t:library" : "-t:exe";
    List<Object> words = new ArrayList<>(List.of("mcs", target, "-out:" + output, file));
    words.addAll(List.of(options));
    Command.of(words.toArray()).output();
    return output;
  }
}
