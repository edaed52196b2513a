package dev.laboras.internal.lang.laboras.bind.scope;

import dev.laboras.internal.lang.laboras.syntax.Expression;

/** Looks through parentheses, which change the meaning of nothing. */
public final class Parentheses {
  private Parentheses() {}

  public static Expression strip(Expression syntax) {
    Expression inner = syntax;
    while (inner instanceof Expression.Parenthesized parenthesized) {
      inner = parenthesized.inner();
    }
    return inner;
  }
}
