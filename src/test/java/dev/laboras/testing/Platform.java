package dev.laboras.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A runtime that test programs are built for and run on.
 *
 * @param name {@code mono} or {@code dotnet}
 * @param framework the folder of its assemblies
 * @param command what runs an assembly there
 */
public record Platform(String name, Path framework, String command) {
  public static Platform mono() {
    return new Platform("mono", Mono.framework(), "mono");
  }

  /**
   * Returns Mono, and .NET if the environment names its command in {@code LABORAS_TEST_DOTNET} and
   * its assemblies in {@code LABORAS_TEST_DOTNET_FRAMEWORK}.
   */
  public static List<Platform> all() {
    List<Platform> platforms = new ArrayList<>(List.of(mono()));
    String command = System.getenv("LABORAS_TEST_DOTNET");
    if (command != null) {
      Path framework = Path.of(System.getenv("LABORAS_TEST_DOTNET_FRAMEWORK"));
      platforms.add(new Platform("dotnet", framework, command));
    }
    return platforms;
  }

  public boolean isMono() {
    return name.equals("mono");
  }

  /** Fails unless the assembly verifies. Only Mono has a verifier. */
  public void verify(Path assembly) {
    if (isMono()) {
      Mono.verify(assembly);
    }
  }

  /** Returns the command that runs an assembly in its folder. */
  public Command program(Path assembly, List<String> arguments) {
    List<Object> words = new ArrayList<>(isMono() ? List.of(command, "--debug") : List.of(command));
    words.add(assembly.toAbsolutePath());
    words.addAll(arguments);
    return Command.of(words.toArray()).in(assembly.getParent()).env("LC_ALL", "C.UTF-8");
  }
}
