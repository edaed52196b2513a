package dev.laboras.robustness;

import dev.laboras.Compilation;
import dev.laboras.Laboras;
import dev.laboras.Language;
import dev.laboras.Options;
import dev.laboras.OutputKind;
import dev.laboras.Source;
import dev.laboras.source.Diagnostic;
import dev.laboras.testing.Mono;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A text to try the compiler on. It is never run: a mutant may name any file or address.
 *
 * @param others the rest of its program
 */
record Specimen(String name, String text, List<Source> others, Options options) {
  /** Returns a lone file that may use LINQ, and needs no entry if it is LaborasLang. */
  static Specimen of(String name, String text, boolean debug) {
    Options options =
        Options.builder()
            .framework(Mono.framework())
            .reference(Path.of("System.dll"))
            .reference(Path.of("System.Core.dll"))
            .kind(name.endsWith(".ll") ? OutputKind.LIBRARY : OutputKind.CONSOLE)
            .debug(debug)
            .build();
    return new Specimen(name, text, List.of(), options);
  }

  Specimen with(String newText) {
    return new Specimen(name, newText, others, options);
  }

  Source source() {
    return Source.ofText(name, text);
  }

  Language language() {
    return source().language();
  }

  Compilation compile() {
    return Laboras.compile(sources(), options);
  }

  List<Diagnostic> errors() {
    return Laboras.check(sources(), options).stream().filter(Diagnostic::isError).toList();
  }

  private List<Source> sources() {
    List<Source> sources = new ArrayList<>(others);
    sources.add(source());
    return sources;
  }
}
