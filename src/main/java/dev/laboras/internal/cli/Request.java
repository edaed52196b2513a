package dev.laboras.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.laboras.Language;
import dev.laboras.Options;
import dev.laboras.OutputKind;
import dev.laboras.Source;
import dev.laboras.internal.files.FileNames;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a command line asks for, in the terms of the library API. */
record Request(CommandLine line) {
  static Path path(String word) {
    try {
      return Path.of(word);
    } catch (InvalidPathException e) {
      boolean isAscii = word.chars().allMatch(c -> c < 0x80);
      throw (isAscii ? CliMessage.NOT_A_PATH : CliMessage.PATH_OUTSIDE_LOCALE).failure(word);
    }
  }

  /**
   * Returns the command named; else a lone AniLang or Immutant file is run, and others compiled.
   */
  Command command() {
    Command named = line.command();
    if (named != null) {
      return named;
    }
    boolean isScript =
        line.files().size() == 1
            && !line.hasOptions()
            && sources().get(0).language() != Language.LABORAS_LANG;
    return isScript ? Command.RUN : Command.COMPILE;
  }

  List<Source> sources() {
    Charset encoding = encoding();
    List<Source> sources = new ArrayList<>();
    for (String file : line.files()) {
      sources.add(Source.ofFile(path(file), encoding));
    }
    return sources;
  }

  private Charset encoding() {
    String name = line.value(Option.ENCODING, UTF_8.name());
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw CliMessage.UNKNOWN_ENCODING.failure(name);
    }
  }

  Options.Builder options() {
    Options.Builder options = Options.builder().kind(kind()).debug(line.has(Option.DEBUG));
    if (line.has(Option.OUT)) {
      options.assemblyName(FileNames.stem(output().toString()));
    }
    for (String folder : line.values(Option.FRAMEWORK)) {
      options.framework(path(folder));
    }
    for (String library : line.values(Option.REF)) {
      options.reference(path(library));
    }
    for (String folder : line.values(Option.ROOT)) {
      options.root(path(folder));
    }
    return options;
  }

  private OutputKind kind() {
    int given =
        line.values(Option.CONSOLE).size()
            + line.values(Option.WINDOWS).size()
            + line.values(Option.DLL).size();
    if (given > 1) {
      throw CliMessage.TWO_KINDS.failure();
    }
    if (line.has(Option.DLL)) {
      return OutputKind.LIBRARY;
    }
    return line.has(Option.WINDOWS) ? OutputKind.WINDOWS : OutputKind.CONSOLE;
  }

  /** Returns the assembly to write. */
  Path output() {
    OutputKind kind = kind();
    List<String> named = line.values(Option.OUT);
    if (named.size() > 1) {
      throw CliMessage.TWO_OUTPUTS.failure(named.get(0), named.get(1));
    }
    if (named.isEmpty()) {
      if (line.files().size() > 1) {
        throw CliMessage.OUTPUT_NEEDED.failure();
      }
      String source = line.files().get(0);
      return path(source).resolveSibling(FileNames.stem(source) + kind.extension());
    }
    String output = named.get(0);
    if (!FileNames.extension(output).equals(kind.extension())) {
      throw wrongExtension(output, kind);
    }
    return path(output);
  }

  /** Naming a source as the output is a worse mistake than its extension, so that is reported. */
  private RuntimeException wrongExtension(String output, OutputKind kind) {
    List<String> parts = FileNames.parts(new File(output).getAbsoluteFile());
    for (String source : line.files()) {
      if (FileNames.parts(new File(source).getAbsoluteFile()).equals(parts)) {
        return CliMessage.OUTPUT_IS_INPUT.failure(output, source);
      }
    }
    return (kind == OutputKind.LIBRARY
            ? CliMessage.LIBRARY_EXTENSION
            : CliMessage.PROGRAM_EXTENSION)
        .failure(output);
  }
}
