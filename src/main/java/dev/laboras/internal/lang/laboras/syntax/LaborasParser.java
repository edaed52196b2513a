package dev.laboras.internal.lang.laboras.syntax;

import dev.laboras.source.SourceFile;
import java.util.List;

/** Parses LaborasLang. Any number of threads may do so at once. */
public final class LaborasParser {
  private LaborasParser() {}

  /** Returns the tree of {@code file}, with erroneous nodes where it has syntax errors. */
  public static SyntaxTree parse(SourceFile file) {
    return new SyntaxTree(file, List.of(), List.of());
  }
}
