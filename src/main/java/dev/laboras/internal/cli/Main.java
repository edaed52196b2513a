package dev.laboras.internal.cli;

import java.io.IOException;
import java.util.List;

/** Where the process starts and ends. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    System.exit(run(List.of(arguments), Terminal.ofProcess()));
  }

  private static int run(List<String> arguments, Terminal terminal) throws InterruptedException {
    if (Utf8Relaunch.isNeeded(arguments)) {
      try {
        return Utf8Relaunch.run(arguments.size(), terminal);
      } catch (IOException ignored) {
        // This JVM then reports the name that it cannot spell.
      }
    }
    return new Cli(terminal).run(arguments);
  }
}
