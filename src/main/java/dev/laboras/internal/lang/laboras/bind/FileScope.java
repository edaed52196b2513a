package dev.laboras.internal.lang.laboras.bind;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.bound.Unit;
import dev.laboras.internal.lang.laboras.syntax.SyntaxTree;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One file being bound: its globals, its imports and its diagnostics. One thread has it at a time.
 */
final class FileScope {
  /** More than this are never shown, so binding stops looking for them. */
  private static final int MAX_ERRORS = 100;

  final ProgramScope program;
  final SyntaxTree tree;
  final Unit unit;
  final Imports imports;
  final TypeBinder typeBinder;

  /** Every global in source order, those that clash with an earlier one too. */
  final List<GlobalSymbol> declared = new ArrayList<>();

  /** One variable, or the overloads of a function, for each name. */
  final Map<String, List<GlobalSymbol>> globals = new HashMap<>();

  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Set<String> reported = new HashSet<>();
  private final List<Span> unparsed = new ArrayList<>();
  private int errorCount;

  FileScope(ProgramScope program, Binder.Input input) {
    this.program = program;
    this.tree = input.tree();
    this.unit = new Unit(input.namespace(), input.name());
    this.imports = new Imports(program, input.namespace());
    this.typeBinder = new TypeBinder(this);
  }

  /** Text that is bound twice, as a macro's argument may be, is reported once. */
  void report(Diagnostic diagnostic) {
    Span span = requireNonNull(diagnostic.span());
    if (reported.add(span.start() + diagnostic.message()) && !hasEnoughErrors()) {
      diagnostics.add(diagnostic);
      errorCount += diagnostic.isError() ? 1 : 0;
    }
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  int errorCount() {
    return errorCount;
  }

  boolean hasEnoughErrors() {
    return errorCount > MAX_ERRORS;
  }

  boolean hasErrors() {
    return errorCount > 0 || hasSyntaxErrors();
  }

  boolean hasSyntaxErrors() {
    for (Diagnostic diagnostic : tree.diagnostics()) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }

  /** Notes text that the parser skipped, and that may have declared something. */
  void markUnparsed(Span span) {
    unparsed.add(span);
  }

  /** Whether a failure to find {@code name} may follow from an error that is already reported. */
  boolean mayHaveLost(String name) {
    for (Span span : unparsed) {
      if (span.text().contains(name)) {
        return true;
      }
    }
    return hasEnoughErrors();
  }
}
