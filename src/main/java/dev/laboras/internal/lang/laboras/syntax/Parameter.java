package dev.laboras.internal.lang.laboras.syntax;

import dev.laboras.source.Span;

/** A type and a name: a parameter, or the variable of a loop or a catch clause. */
public record Parameter(Span span, Expression type, String name, Span nameSpan) {}
