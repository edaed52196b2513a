package dev.laboras.internal.emit;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.AssemblyDefinition;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.error.FormatLimitException;
import dev.laboras.cil.flags.MethodImplFlags;
import dev.laboras.cil.image.EncodedModule;
import dev.laboras.cil.image.ModuleKind;
import dev.laboras.cil.image.WriteOptions;
import dev.laboras.cil.manifest.Version;
import dev.laboras.internal.bound.BoundProgram;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.Unit;
import dev.laboras.internal.emit.code.Documents;
import dev.laboras.internal.emit.code.Statements;
import dev.laboras.internal.emit.optimize.Optimizer;
import dev.laboras.internal.emit.symbols.DelegateOverloads;
import dev.laboras.internal.emit.symbols.Family;
import dev.laboras.internal.emit.symbols.Routine;
import dev.laboras.internal.emit.symbols.Symbols;
import dev.laboras.internal.emit.tail.Recursion;
import dev.laboras.internal.types.TypeSystem;
import dev.laboras.internal.work.Workers;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles a bound program to an assembly. The same program always gives the same bytes. */
public final class Emitter {
  /** With fewer functions than this, starting threads costs more than it saves. */
  private static final int LEAST_FOR_THREADS = 64;

  /** What an assembly is for. */
  public enum Kind {
    CONSOLE,
    WINDOWS,
    LIBRARY
  }

  /**
   * How to emit.
   *
   * @param fileName the module's name; less its extension, that of the assembly and the symbols
   * @param debug whether to make a Portable PDB, and to keep every function's frame in stack traces
   */
  public record Options(String fileName, Kind kind, boolean debug) {}

  /** The assembly and any symbols, or else diagnostics and no bytes. */
  @SuppressWarnings("ArrayRecordComponent") // It only carries the arrays, and is never compared.
  public record Output(byte[] assembly, byte @Nullable [] symbols, List<Diagnostic> diagnostics) {}

  private final BoundProgram program;
  private final Options options;
  private final boolean isDotNet;
  private final Symbols symbols;
  private final @Nullable Documents documents;
  private final List<Routine> routines = new ArrayList<>();

  private Emitter(BoundProgram program, TypeSystem types, Options options) {
    this.program = program;
    this.options = options;
    this.isDotNet = types.isDotNet();
    this.symbols = new Symbols(types);
    this.documents = options.debug ? new Documents() : null;
  }

  public static Output emit(BoundProgram program, TypeSystem types, Options options) {
    return Workers.call(new Emitter(program, types, options)::run);
  }

  private Output run() {
    try {
      List<Diagnostic> errors = declareAll();
      if (errors.isEmpty()) {
        errors = compileAll(symbols.families());
      }
      if (!errors.isEmpty()) {
        return failure(errors);
      }
      EncodedModule encoded =
          link().encode(options.debug ? WriteOptions.DEFAULT.withSymbols() : WriteOptions.DEFAULT);
      return new Output(encoded.image(), encoded.symbols(), List.of());
    } catch (FormatLimitException e) {
      return failure(List.of(EmitMessage.of(e.limit(), spanOf(e.method()))));
    }
  }

  private List<Diagnostic> declareAll() {
    List<Diagnostic> errors = new ArrayList<>();
    for (Unit unit : program.units()) {
      if (isDotNet) {
        RuntimeLimits.checkForDotNet(unit, errors);
      }
      TypeDefinition type = symbols.declare(unit);
      for (Function function : unit.functions()) {
        if (RuntimeLimits.check(function, errors)) {
          symbols.declare(type, function);
        }
      }
      if (unit.initializer() != null) {
        symbols.declare(type, unit.initializer());
      }
    }
    return errors;
  }

  private List<Diagnostic> compileAll(List<Family> families) {
    List<Diagnostic> errors = new ArrayList<>();
    if (families.size() < LEAST_FOR_THREADS) {
      for (Family family : families) {
        errors.addAll(compile(family));
      }
    } else {
      for (List<Diagnostic> more : Workers.map(families, this::compile)) {
        errors.addAll(more);
      }
    }
    return errors;
  }

  private List<Diagnostic> compile(Family family) {
    List<Diagnostic> errors = new ArrayList<>();
    for (int i = 0; i < family.routines().size(); i++) {
      Routine routine = family.routines().get(i);
      try {
        if (RuntimeLimits.check(routine.function(), errors)) {
          compile(family, routine);
        }
      } catch (FormatLimitException e) {
        errors.add(EmitMessage.of(e.limit(), routine.function().span()));
      }
    }
    return errors;
  }

  private void compile(Family family, Routine routine) {
    MethodBody body = Statements.generate(symbols, family, routine, documents);
    routine.setCode(body, Optimizer.optimize(body, routine.method()));
    if (options.debug) {
      routine.method().setImplFlags(MethodImplFlags.NO_INLINING);
    }
  }

  /** Does what needs the code of the whole program. */
  private ModuleDefinition link() {
    boolean isLibrary = options.kind == Kind.LIBRARY;
    ModuleDefinition module = newModule();
    symbols.attach(module);
    for (Family family : symbols.families()) {
      routines.addAll(family.routines());
      if (isLibrary) {
        DelegateOverloads.add(symbols, family.head());
      }
    }
    Recursion.releaseFrames(symbols, routines, isLibrary);
    if (!isLibrary) {
      MethodDefinition entry = symbols.family(requireNonNull(program.entryPoint())).head().method();
      module.setEntryPoint(entry);
      if (options.kind == Kind.WINDOWS) {
        entry.customAttributes().add(symbols.framework().singleThreaded());
      }
    }
    return module;
  }

  private ModuleDefinition newModule() {
    ModuleKind kind =
        switch (options.kind) {
          case CONSOLE -> ModuleKind.CONSOLE;
          case WINDOWS -> ModuleKind.WINDOWS;
          case LIBRARY -> ModuleKind.DLL;
        };
    ModuleDefinition module = new ModuleDefinition(options.fileName, kind);
    int dot = options.fileName.lastIndexOf('.');
    module.setAssembly(
        new AssemblyDefinition(
            dot > 0 ? options.fileName.substring(0, dot) : options.fileName, Version.ZERO));
    return module;
  }

  private @Nullable Span spanOf(@Nullable MethodDefinition method) {
    for (Routine routine : routines) {
      if (routine.method() == method) {
        return routine.function().span();
      }
    }
    return null;
  }

  private static Output failure(List<Diagnostic> errors) {
    return new Output(new byte[0], null, errors);
  }
}
