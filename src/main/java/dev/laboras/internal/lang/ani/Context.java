package dev.laboras.internal.lang.ani;

import dev.laboras.source.Diagnostic;
import java.util.List;

/** What all the binders of one source share. */
record Context(
    Library library,
    Symbols symbols,
    Printer printer,
    Resolver names,
    List<Diagnostic> diagnostics) {}
