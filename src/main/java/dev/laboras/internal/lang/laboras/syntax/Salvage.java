package dev.laboras.internal.lang.laboras.syntax;

import dev.laboras.source.Span;
import org.jspecify.annotations.Nullable;

/** Keeps what it safely can of a statement that did not reach its semicolon. */
final class Salvage {
  private Salvage() {}

  /**
   * Returns a node for {@code start}, the part that was understood, and the {@code skipped} rest.
   */
  static Statement of(@Nullable Statement start, Span skipped) {
    if (start == null) {
      return new Statement.Erroneous(skipped);
    }
    Span span = start.span().to(skipped);
    Expression erroneous = new Expression.Erroneous(span);
    if (start instanceof Statement.Declaration declaration) {
      return of(declaration, skipped);
    } else if (start instanceof Statement.Evaluation evaluation
        && evaluation.expression() instanceof Expression.Name) {
      return new Statement.Erroneous(span);
    } else if (skipped.start() == skipped.end()) {
      return start;
    } else if (start instanceof Statement.Return) {
      return new Statement.Return(span, erroneous);
    }
    return start instanceof Statement.Use
        ? new Statement.Use(span, erroneous)
        : new Statement.Erroneous(span);
  }

  private static Statement of(Statement.Declaration start, Span skipped) {
    Span span = start.span().to(skipped);
    Expression erroneous = new Expression.Erroneous(span);
    if (start.type() instanceof Expression.Name word && SyntaxAdvice.isForeign(word.name())) {
      return word.name().equals("using")
          ? new Statement.Use(span, erroneous)
          : new Statement.Erroneous(span);
    } else if (skipped.start() == skipped.end()) {
      return start;
    }
    // Two names in a row need not be a type and a variable, unless a value follows them.
    boolean hasValue =
        start.initializer() != null || skipped.file().text().startsWith("=", skipped.start());
    Expression type = hasValue ? start.type() : erroneous;
    return new Statement.Declaration(
        span, start.modifiers(), type, start.name(), start.nameSpan(), erroneous);
  }
}
