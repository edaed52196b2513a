package dev.laboras.internal.lang.laboras.macros;

import dev.laboras.internal.lang.laboras.syntax.LaborasParser;
import dev.laboras.internal.lang.laboras.syntax.SyntaxTree;
import dev.laboras.macro.Macros;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.SourceFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A LaborasLang file, parsed with its macros. For a file with none, the engine is never loaded. */
public final class ExpandedFile {
  private final SyntaxTree tree;
  private final @Nullable Macros macros;

  private ExpandedFile(SyntaxTree tree, @Nullable Macros macros) {
    this.tree = tree;
    this.macros = macros;
  }

  /** Parses {@code file}. */
  public static ExpandedFile parse(SourceFile file) {
    LaborasExpander expander = new LaborasExpander(file);
    SyntaxTree tree = LaborasParser.parse(file, expander);
    return new ExpandedFile(tree, expander.macros());
  }

  /** Returns the tree, which holds plain LaborasLang. */
  public SyntaxTree tree() {
    return tree;
  }

  /** Returns the diagnostics of any phase, with a note on the rule for those in an expansion. */
  public List<Diagnostic> explain(List<Diagnostic> diagnostics) {
    return macros == null ? diagnostics : macros.explain(diagnostics);
  }

  /** Returns the source after macros. The tree must have no errors. */
  public String text() {
    return macros == null ? tree.file().text() : macros.rewrite(tree);
  }
}
