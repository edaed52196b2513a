package dev.laboras.internal.lang.laboras.syntax;

import dev.laboras.source.Span;
import org.jspecify.annotations.Nullable;

/** Takes prefix operations and casts apart, and puts them on other operands. */
final class Prefix {
  private Prefix() {}

  /** Returns the operand of a prefix operation or a cast, and null for any other node. */
  static @Nullable Expression operandOf(Expression node) {
    if (node instanceof Expression.Unary unary) {
      return unary.operator().isPostfix() ? null : unary.operand();
    }
    return node instanceof Expression.Cast cast ? cast.operand() : null;
  }

  /** Returns what is left of {@code node} without all its prefixes. */
  static Expression innermost(Expression node) {
    Expression inner = operandOf(node);
    return inner == null ? node : innermost(inner);
  }

  /** Returns the operation of {@code prefix} on {@code operand}, in place of its own. */
  static Expression apply(Expression prefix, Expression operand) {
    Span span = prefix.span().to(operand.span());
    return prefix instanceof Expression.Cast cast
        ? new Expression.Cast(span, cast.type(), operand)
        : new Expression.Unary(span, ((Expression.Unary) prefix).operator(), operand);
  }
}
