package dev.laboras.internal.lang.immutant.syntax;

import dev.laboras.internal.lang.immutant.syntax.Expression.Name;
import dev.laboras.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Immutant source that is run for its effect. A whole program is a {@link Block}. */
public sealed interface Statement {
  Span span();

  /** A statement that adds a name to its scope. */
  sealed interface Declaration extends Statement {
    Name name();
  }

  record Variable(Span span, boolean mutable, Name name, @Nullable Expression initializer)
      implements Declaration {}

  record Function(Span span, boolean pure, Name name, List<Name> parameters, Block body)
      implements Declaration {}

  record Block(Span span, List<Statement> statements) implements Statement {}

  record If(Span span, Expression condition, Block then, @Nullable Statement otherwise)
      implements Statement {}

  record While(Span span, Expression condition, Block body) implements Statement {}

  record Return(Span span, @Nullable Expression value) implements Statement {}

  record Evaluate(Span span, Expression expression) implements Statement {}
}
