package dev.laboras.internal.lang.laboras.bind.scope;

import dev.laboras.internal.bound.Function;
import dev.laboras.internal.lang.laboras.syntax.Expression;
import dev.laboras.internal.lang.laboras.syntax.Statement;

/** A declaration at file level. */
public sealed interface GlobalSymbol permits GlobalSymbol.Method, GlobalVariable {
  Statement.Declaration syntax();

  Modifiers modifiers();

  /** A constant that is initialized with a function literal, and so becomes a plain method. */
  record Method(
      Statement.Declaration syntax,
      Modifiers modifiers,
      Expression.Function literal,
      Function function)
      implements GlobalSymbol {}
}
