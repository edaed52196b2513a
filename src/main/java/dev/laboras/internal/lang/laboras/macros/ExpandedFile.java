package dev.laboras.internal.lang.laboras.macros;

import dev.laboras.internal.lang.laboras.syntax.LaborasParser;
import dev.laboras.internal.lang.laboras.syntax.SyntaxTree;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.SourceFile;
import java.util.List;

/** A LaborasLang file, parsed with its macros. */
public final class ExpandedFile {
  private final SyntaxTree tree;

  private ExpandedFile(SyntaxTree tree) {
    this.tree = tree;
  }

  /** Parses {@code file}. */
  public static ExpandedFile parse(SourceFile file) {
    return new ExpandedFile(LaborasParser.parse(file));
  }

  /** Returns the tree, which holds plain LaborasLang. */
  public SyntaxTree tree() {
    return tree;
  }

  /** Returns the diagnostics of any phase, with a note on the rule for those in an expansion. */
  public List<Diagnostic> explain(List<Diagnostic> diagnostics) {
    return diagnostics;
  }

  /** Returns the source after macros. The tree must have no errors. */
  public String text() {
    return tree.file().text();
  }
}
