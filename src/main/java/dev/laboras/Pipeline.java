package dev.laboras;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.error.BadImageException;
import dev.laboras.internal.bound.BoundProgram;
import dev.laboras.internal.emit.Emitter;
import dev.laboras.internal.files.BadAssembly;
import dev.laboras.internal.types.TypeSystem;
import dev.laboras.internal.work.Workers;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticException;
import dev.laboras.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One compilation, from sources to bytes. It runs on a worker's deep stack. */
final class Pipeline {
  private final List<Source> sources;
  private final Options options;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private @Nullable TypeSystem types;
  private @Nullable FrontEnd parsed;

  Pipeline(List<Source> sources, Options options) {
    this.sources = sources;
    this.options = options;
  }

  Compilation run() {
    CompiledAssembly assembly = null;
    try {
      assembly = passes();
    } catch (DiagnosticException e) {
      diagnostics.add(e.diagnostic());
    } catch (BadImageException e) {
      // Libraries are read lazily, so any pass may come upon the damage.
      diagnostics.add(BadAssembly.explain(e));
    }
    return new Compilation(Report.of(diagnostics, sources), assembly);
  }

  /** Returns null as soon as errors leave the next pass nothing to work on. */
  private @Nullable CompiledAssembly passes() {
    Language language = language();
    List<SourceFile> files = read();
    Plan plan = Plan.of(sources, options, diagnostics);
    if (Report.hasErrors(diagnostics)) {
      return null;
    }
    sideBySide(
        () -> parsed = FrontEnd.parse(language, files),
        () -> types = TypeSystem.open(plan.framework(), plan.references()));
    BoundProgram program = requireNonNull(parsed).bind(plan, requireNonNull(types), diagnostics);
    return program == null ? null : emit(program, plan, types);
  }

  private Language language() {
    if (sources.isEmpty()) {
      throw new DiagnosticException(DriverMessage.NO_SOURCE.at(null));
    }
    for (Source source : sources) {
      if (source.language() == Language.IMMUTANT) {
        throw new DiagnosticException(
            DriverMessage.NOT_COMPILED.at(null, source).withHelp("'laboras run' runs it, alone"));
      }
      if (source.language() == Language.ANI_LANG && sources.size() > 1) {
        throw new DiagnosticException(DriverMessage.NOT_ALONE.at(null, source));
      }
    }
    return sources.get(0).language();
  }

  private List<SourceFile> read() {
    List<SourceFile> files = new ArrayList<>();
    for (Source source : sources) {
      try {
        files.add(source.read());
      } catch (DiagnosticException e) {
        diagnostics.add(e.diagnostic());
      }
    }
    return files;
  }

  private static void sideBySide(Runnable first, Runnable second) {
    Workers.map(
        List.of(first, second),
        task -> {
          task.run();
          return task;
        });
  }

  private @Nullable CompiledAssembly emit(BoundProgram program, Plan plan, TypeSystem libraries) {
    Emitter.Kind kind =
        switch (plan.kind()) {
          case CONSOLE -> Emitter.Kind.CONSOLE;
          case WINDOWS -> Emitter.Kind.WINDOWS;
          case LIBRARY -> Emitter.Kind.LIBRARY;
        };
    Emitter.Output output =
        Emitter.emit(
            program, libraries, new Emitter.Options(plan.fileName(), kind, options.debug()));
    diagnostics.addAll(output.diagnostics());
    if (Report.hasErrors(diagnostics)) {
      return null;
    }
    Framework framework = Framework.of(plan.framework(), libraries);
    return new CompiledAssembly(plan, framework, output.assembly(), output.symbols());
  }
}
