package dev.laboras.internal.cli;

import java.util.List;

/** Where the process starts and ends. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(new Cli(Terminal.ofProcess()).run(List.of(arguments)));
  }
}
