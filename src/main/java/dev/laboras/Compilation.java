package dev.laboras;

import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What came of compiling: diagnostics and, if none is an error, an assembly. Immutable. */
public final class Compilation {
  private final List<Diagnostic> diagnostics;
  private final @Nullable CompiledAssembly assembly;

  Compilation(List<Diagnostic> diagnostics, @Nullable CompiledAssembly assembly) {
    this.diagnostics = diagnostics;
    this.assembly = assembly;
  }

  /** Returns whether no diagnostic is an error, so that there is an assembly. */
  public boolean succeeded() {
    return assembly != null;
  }

  /** Returns the warnings and at most 100 errors, in order of source and place. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /**
   * Returns the assembly.
   *
   * @throws IllegalStateException if the compilation failed; the message shows the errors
   */
  public CompiledAssembly assembly() {
    if (assembly == null) {
      throw new IllegalStateException(
          "the compilation failed:\n" + DiagnosticFormat.TEXT.render(diagnostics));
    }
    return assembly;
  }
}
