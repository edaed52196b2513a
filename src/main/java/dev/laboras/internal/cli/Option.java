package dev.laboras.internal.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every option. The parser, the help and the shell completion all read this table. */
enum Option {
  OUT("-o --out /out", "FILE", "The assembly to write. With one source, by default beside it."),
  REF("-r --ref /ref", "LIBRARY", "A library to use: a path, or a name in the framework."),
  ROOT("--root /root", "DIR", "A folder whose subfolders are namespaces."),
  CONSOLE("--console /console", null, "Make a console program (the default)."),
  WINDOWS("--windows /windows", null, "Make a program that opens no console on Windows."),
  DLL("--dll /dll", null, "Make a library."),
  DEBUG("-g --debug /debug", null, "Write a portable PDB, so that stack traces have lines."),
  FRAMEWORK("--framework", "DIR", "The folder of framework assemblies: Mono's or .NET's."),
  ENCODING("--encoding", "NAME", "The encoding of sources with no byte-order mark (UTF-8)."),
  FORMAT("--format", "text|json", "How to write diagnostics (text)."),
  COLOR("--color", "auto|always|never", "When to colour diagnostics (auto: on a terminal)."),
  HELP("-h --help /help /?", null, "Show this help."),
  VERSION("-V --version /version", null, "Show the version and the framework found.");

  private final String names;
  private final @Nullable String valueLabel;
  private final String description;

  Option(String names, @Nullable String valueLabel, String description) {
    this.names = names;
    this.valueLabel = valueLabel;
    this.description = description;
  }

  /** Returns the option of this name. Names that start with a slash match in any letter case. */
  static @Nullable Option named(String name) {
    for (Option option : values()) {
      for (String known : option.names()) {
        if (known.startsWith("/") ? known.equalsIgnoreCase(name) : known.equals(name)) {
          return option;
        }
      }
    }
    return null;
  }

  List<String> names() {
    return List.of(names.split(" ", -1));
  }

  /** Returns what stands for the value in help, or null when the option takes none. */
  @Nullable String valueLabel() {
    return valueLabel;
  }

  /** Returns the only values allowed, or nothing when any will do. */
  List<String> choices() {
    return valueLabel != null && valueLabel.contains("|")
        ? List.of(valueLabel.split("\\|", -1))
        : List.of();
  }

  String description() {
    return description;
  }
}
