package dev.laboras.internal.cli;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Every command. The parser, the help and the shell completion all read this table. */
enum Command {
  COMPILE("FILE...", "Compile .ll files, or one .ani file, to an assembly."),
  RUN("FILE...", "Compile to a temporary folder and run; interpret an .imut file."),
  CHECK("FILE...", "Report errors and warnings, and write nothing."),
  PARSE("FILE", "Print the syntax tree."),
  EXPAND("FILE", "Print the source with its macros expanded."),
  DISASM("ASSEMBLY", "Print the types and IL of any .NET assembly."),
  REPL("", "Run Immutant line by line."),
  COMPLETION("", "Print the completion script for bash and zsh.");

  private final String operands;
  private final String description;

  Command(String operands, String description) {
    this.operands = operands;
    this.description = description;
  }

  static @Nullable Command named(String word) {
    for (Command command : values()) {
      if (command.word().equals(word)) {
        return command;
      }
    }
    return null;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns what stands for the files in help, which also says how many there may be. */
  String operands() {
    return operands;
  }

  int maxFiles() {
    return operands.isEmpty() ? 0 : operands.endsWith("...") ? Integer.MAX_VALUE : 1;
  }

  String description() {
    return description;
  }

  boolean accepts(Option option) {
    return switch (option) {
      case OUT, DLL -> this == COMPILE || this == CHECK;
      case REF, ROOT, CONSOLE, WINDOWS, DEBUG, FRAMEWORK -> maxFiles() > 1;
      case ENCODING -> maxFiles() > 0 && this != DISASM;
      case FORMAT, COLOR, HELP, VERSION -> true;
    };
  }
}
