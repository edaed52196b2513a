package dev.laboras.internal.emit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.Compilation;
import dev.laboras.Laboras;
import dev.laboras.Options;
import dev.laboras.OutputKind;
import dev.laboras.Source;
import dev.laboras.testing.Command;
import dev.laboras.testing.Platform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Compiles LaborasLang for the emitter's tests. Each source is one class, named after its file. */
final class Build {
  private final Platform platform;
  private final Options.Builder options;
  private final List<Source> sources = new ArrayList<>();

  Build(Platform platform, String name) {
    this.platform = platform;
    this.options = Options.builder().assemblyName(name).framework(platform.framework());
  }

  /** A program for Mono of one class, {@code App}. */
  static Build of(String text) {
    return new Build(Platform.mono(), "App").source("App", text);
  }

  Build source(String name, String text) {
    sources.add(Source.ofText(name + ".ll", text));
    return this;
  }

  Build kind(OutputKind kind) {
    options.kind(kind);
    return this;
  }

  Build library() {
    return kind(OutputKind.LIBRARY);
  }

  Build debug() {
    options.debug(true);
    return this;
  }

  Build reference(Path assembly) {
    options.reference(assembly);
    return this;
  }

  Compilation compile() {
    return Laboras.compile(sources, options.build());
  }

  /** Returns the assembly, which has passed verification. */
  Path save(Path folder) {
    Compilation compilation = compile();
    assertTrue(compilation.succeeded(), () -> compilation.diagnostics().toString());
    Path file = folder.resolve(compilation.assembly().fileName());
    compilation.assembly().save(file);
    platform.verify(file);
    return file;
  }

  Command program(Path folder) {
    return platform.program(save(folder), List.of());
  }
}
