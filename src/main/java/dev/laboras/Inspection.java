package dev.laboras;

import dev.laboras.grammar.TreePrinter;
import dev.laboras.internal.lang.ani.Ani;
import dev.laboras.internal.lang.immutant.Immutant;
import dev.laboras.internal.lang.laboras.macros.ExpandedFile;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticException;
import dev.laboras.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The services that make no assembly. */
final class Inspection {
  private Inspection() {}

  static List<Diagnostic> check(List<Source> sources, Options options) {
    List<Diagnostic> found = new ArrayList<>();
    List<Source> program = new ArrayList<>();
    for (Source source : sources) {
      switch (source.language()) {
        case LABORAS_LANG -> program.add(source);
        case ANI_LANG -> found.addAll(new Pipeline(List.of(source), options).run().diagnostics());
        case IMMUTANT -> checkImmutant(source, found);
      }
    }
    if (!program.isEmpty() || sources.isEmpty()) {
      found.addAll(new Pipeline(program, options).run().diagnostics());
    }
    return Report.of(found, sources);
  }

  private static void checkImmutant(Source source, List<Diagnostic> found) {
    try {
      Immutant.parse(source.read(), found);
    } catch (DiagnosticException e) {
      found.add(e.diagnostic());
    }
  }

  static Listing parse(Source source) {
    try {
      List<Diagnostic> found = new ArrayList<>();
      SourceFile file = source.read();
      Object tree =
          switch (source.language()) {
            case LABORAS_LANG -> parseLaboras(file, found).tree().statements();
            case ANI_LANG -> Ani.parse(file, found);
            case IMMUTANT -> Immutant.parse(file, found);
          };
      return listing(source, found, () -> TreePrinter.print(tree));
    } catch (DiagnosticException e) {
      return new Listing("", List.of(e.diagnostic()));
    }
  }

  static Listing expand(Source source) {
    if (source.language() != Language.LABORAS_LANG) {
      return new Listing("", List.of(DriverMessage.NO_MACROS.at(null, source)));
    }
    try {
      List<Diagnostic> found = new ArrayList<>();
      return listing(source, found, parseLaboras(source.read(), found)::text);
    } catch (DiagnosticException e) {
      return new Listing("", List.of(e.diagnostic()));
    }
  }

  private static ExpandedFile parseLaboras(SourceFile file, List<Diagnostic> found) {
    ExpandedFile parsed = ExpandedFile.parse(file);
    found.addAll(parsed.explain(parsed.tree().diagnostics()));
    return parsed;
  }

  private static Listing listing(Source source, List<Diagnostic> found, Supplier<String> text) {
    return new Listing(
        Report.hasErrors(found) ? "" : text.get(), Report.of(found, List.of(source)));
  }
}
