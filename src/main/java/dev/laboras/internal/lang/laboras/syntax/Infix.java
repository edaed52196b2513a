package dev.laboras.internal.lang.laboras.syntax;

import dev.laboras.grammar.Token;
import dev.laboras.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * An infix operator as it was written.
 *
 * @param operator the operation; null for a plain assignment and for a choice
 * @param assigns whether it stores its result
 * @param whenTrue for a choice, what stands between {@code ?} and {@code :}
 * @param span its place
 */
record Infix(
    @Nullable BinaryOperator operator, boolean assigns, @Nullable Expression whenTrue, Span span) {
  static Infix of(Token token) {
    TokenKind kind = (TokenKind) token.kind();
    BinaryOperator operator = BinaryOperator.of(kind);
    return new Infix(operator, operator == null || operator.token() != kind, null, token.span());
  }

  static Infix binary(BinaryOperator operator, Span span) {
    return new Infix(operator, false, null, span);
  }

  static Infix choice(Expression whenTrue) {
    return new Infix(null, false, whenTrue, whenTrue.span());
  }

  boolean isSubtraction() {
    return operator == BinaryOperator.SUBTRACT && !assigns;
  }

  /** Returns the operation of this operator on two operands. */
  Expression apply(Expression left, Expression right) {
    Span whole = left.span().to(right.span());
    if (whenTrue != null) {
      return new Expression.Conditional(whole, left, whenTrue, right);
    }
    return assigns || operator == null
        ? new Expression.Assignment(whole, left, operator, span, right)
        : new Expression.Binary(whole, left, operator, span, right);
  }
}
