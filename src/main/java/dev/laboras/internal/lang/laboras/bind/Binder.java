package dev.laboras.internal.lang.laboras.bind;

import dev.laboras.internal.bound.BoundProgram;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.Unit;
import dev.laboras.internal.bound.lower.Initializers;
import dev.laboras.internal.lang.laboras.bind.code.GlobalBinder;
import dev.laboras.internal.lang.laboras.bind.scope.FileScope;
import dev.laboras.internal.lang.laboras.bind.scope.GlobalSymbol;
import dev.laboras.internal.lang.laboras.bind.scope.ProgramScope;
import dev.laboras.internal.lang.laboras.syntax.SyntaxTree;
import dev.laboras.internal.types.TypeSystem;
import dev.laboras.internal.work.Workers;
import dev.laboras.source.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds a whole LaborasLang program. */
public final class Binder {
  /** A parsed file, and the namespace (dotted, or empty) and name of the class that it becomes. */
  public record Input(SyntaxTree tree, String namespace, String name) {}

  /**
   * What binding gave.
   *
   * @param program null when a file has an error, of syntax or of meaning
   * @param diagnostics the binder's own; those of the syntax trees are not repeated
   */
  public record Outcome(@Nullable BoundProgram program, List<Diagnostic> diagnostics) {}

  private Binder() {}

  /** The inputs have distinct full names. Call this on a worker thread. */
  public static Outcome bind(List<Input> inputs, TypeSystem types, boolean needsEntry) {
    ProgramScope program = new ProgramScope(types);
    for (Input input : inputs) {
      program.add(input.tree(), new Unit(input.namespace(), input.name()));
    }
    List<FileScope> files = program.files();

    Workers.map(files, Declarations::declare);
    // One thread: the type of an `auto` global may take the initializer of one in another file.
    List<Initializers.Step> steps = InitializationOrder.bindAll(files);
    Function entryPoint = EntryPoint.find(files);
    Workers.map(files, Binder::bindFunctions);

    boolean failed = false;
    int errors = 0;
    List<Diagnostic> diagnostics = new ArrayList<>();
    List<Unit> units = new ArrayList<>();
    for (FileScope file : files) {
      failed |= file.hasErrors();
      if (errors <= FileScope.MAX_ERRORS) {
        diagnostics.addAll(file.diagnostics());
        errors += file.errorCount();
      }
      units.add(file.unit());
    }
    if (!failed && needsEntry && entryPoint == null) {
      diagnostics.add(EntryPoint.missing(files));
      failed = true;
    }
    if (failed) {
      return new Outcome(null, diagnostics);
    }
    Initializers.install(types, steps);
    return new Outcome(new BoundProgram(units, entryPoint), diagnostics);
  }

  private static FileScope bindFunctions(FileScope file) {
    for (GlobalSymbol global : file.declared()) {
      if (global instanceof GlobalSymbol.Method method && !file.hasEnoughErrors()) {
        GlobalBinder.bindBody(file, method);
      }
    }
    return file;
  }
}
