package dev.laboras.internal.lang.laboras.syntax;

import dev.laboras.source.Diagnostic;
import dev.laboras.source.SourceFile;
import java.util.List;

/**
 * One parsed file.
 *
 * @param file the source
 * @param statements what stands at file level
 * @param diagnostics the errors and warnings of its text, in order of place
 */
public record SyntaxTree(
    SourceFile file, List<Statement> statements, List<Diagnostic> diagnostics) {}
