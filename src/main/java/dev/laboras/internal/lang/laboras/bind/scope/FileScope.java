package dev.laboras.internal.lang.laboras.bind.scope;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.bound.Unit;
import dev.laboras.internal.lang.laboras.syntax.Expression;
import dev.laboras.internal.lang.laboras.syntax.Statement;
import dev.laboras.internal.lang.laboras.syntax.SyntaxTree;
import dev.laboras.internal.types.Library;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One file being bound: its globals, its imports and its diagnostics. One thread has it at a time.
 */
public final class FileScope {
  /** More than this are never shown, so binding stops looking for them. */
  public static final int MAX_ERRORS = 100;

  private final ProgramScope program;
  private final SyntaxTree tree;
  private final Unit unit;
  private final Imports imports;
  private final TypeBinder typeBinder;

  private final List<GlobalSymbol> declared = new ArrayList<>();

  private final Map<String, List<GlobalSymbol>> globals = new HashMap<>();

  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Set<String> reported = new HashSet<>();
  private final Set<String> unparsedWords = new HashSet<>();
  private final Set<String> inDoubt = new HashSet<>();
  private final Map<Integer, Supplier<List<String>>> helpByIndex = new HashMap<>();
  private final boolean hasSyntaxErrors;
  private int errorCount;

  public FileScope(ProgramScope program, SyntaxTree tree, Unit unit) {
    this.program = program;
    this.tree = tree;
    this.hasSyntaxErrors = anyError(tree.diagnostics());
    this.unit = unit;
    this.imports = new Imports(program, unit.namespace());
    this.typeBinder = new TypeBinder(this);
  }

  public ProgramScope program() {
    return program;
  }

  public SyntaxTree tree() {
    return tree;
  }

  public Unit unit() {
    return unit;
  }

  public Imports imports() {
    return imports;
  }

  public TypeBinder typeBinder() {
    return typeBinder;
  }

  /** Every global in source order, those that clash with an earlier one too. */
  public List<GlobalSymbol> declared() {
    return declared;
  }

  /** One variable, or the overloads of a function, for each name. */
  public Map<String, List<GlobalSymbol>> globals() {
    return globals;
  }

  public void use(Statement.Use use) {
    String namespace = dotted(use.name());
    if (namespace == null) {
      imports.markIncomplete();
    } else if (program.hasNamespace(namespace, Library.Effort.LIKELY)
        || program.hasNamespace(namespace, Library.Effort.THOROUGH)) {
      imports.use(namespace);
    } else {
      new Unresolved(this).namespace(use.name().span(), namespace);
    }
  }

  private static @Nullable String dotted(Expression syntax) {
    Deque<String> parts = new ArrayDeque<>();
    Expression rest = syntax;
    for (; rest instanceof Expression.Member member; rest = member.target()) {
      parts.push(member.name());
    }
    if (!(rest instanceof Expression.Name first)) {
      return null;
    }
    parts.push(first.name());
    return String.join(".", parts);
  }

  /** Text that is bound twice, as a macro's argument may be, is reported once. */
  public void report(Diagnostic diagnostic) {
    Span span = requireNonNull(diagnostic.span());
    if (reported.add(span.start() + diagnostic.message()) && !hasEnoughErrors()) {
      diagnostics.add(diagnostic);
      errorCount += diagnostic.isError() ? 1 : 0;
    }
  }

  /** Reports with help that takes a search of the whole program, made only if it will be shown. */
  public void report(Diagnostic diagnostic, Supplier<List<String>> help) {
    int index = diagnostics.size();
    report(diagnostic);
    if (diagnostics.size() > index) {
      helpByIndex.put(index, help);
    }
  }

  /** Call this once every file is bound. */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> helped = new ArrayList<>(diagnostics);
    for (Map.Entry<Integer, Supplier<List<String>>> entry : helpByIndex.entrySet()) {
      for (String line : entry.getValue().get()) {
        helped.set(entry.getKey(), helped.get(entry.getKey()).withHelp(line));
      }
    }
    return helped;
  }

  public int errorCount() {
    return errorCount;
  }

  public boolean hasEnoughErrors() {
    return errorCount > MAX_ERRORS;
  }

  public boolean hasErrors() {
    return errorCount > 0 || hasSyntaxErrors();
  }

  public boolean hasSyntaxErrors() {
    return hasSyntaxErrors;
  }

  private static boolean anyError(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }

  public void markInDoubt(String name) {
    inDoubt.add(name);
  }

  /** Whether a mention of this global may mean a declaration that was refused. */
  public boolean isInDoubt(String name) {
    return inDoubt.contains(name);
  }

  /** Notes text that the parser skipped, and that may have declared something. */
  public void markUnparsed(Span span) {
    Collections.addAll(unparsedWords, span.text().split("[^\\p{L}\\p{N}_]+", -1));
  }

  /** Whether a failure to find {@code name} may follow from an error that is already reported. */
  public boolean mayHaveLost(String name) {
    return unparsedWords.contains(name) || hasEnoughErrors();
  }
}
