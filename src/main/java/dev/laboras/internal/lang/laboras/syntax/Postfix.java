package dev.laboras.internal.lang.laboras.syntax;

import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts postfix operations on their targets. The grammar reads one before it knows the target, as a
 * node with a {@link #HOLE} there.
 */
final class Postfix {
  static final Expression HOLE = new Expression.NullLiteral(new Span(SourceFile.of("", ""), 0, 0));

  private Postfix() {}

  /** Returns the target of a postfix operation, and null for any other node. */
  static @Nullable Expression targetOf(Expression node) {
    if (node instanceof Expression.Member member) {
      return member.target();
    } else if (node instanceof Expression.Call call) {
      return call.target();
    } else if (node instanceof Expression.Index index) {
      return index.target();
    } else if (node instanceof Expression.Generic generic) {
      return generic.target();
    } else if (node instanceof Expression.Signature signature) {
      return signature.result();
    }
    return node instanceof Expression.Unary unary && unary.operator().isPostfix()
        ? unary.operand()
        : null;
  }

  static Expression applyAll(Expression target, List<Expression> postfixes) {
    Expression result = target;
    for (int i = 0; i < postfixes.size(); i++) {
      result = apply(postfixes.get(i), result);
    }
    return result;
  }

  /** Returns the operation of {@code postfix} on {@code target}, in place of its own. */
  static Expression apply(Expression postfix, Expression target) {
    Span from = target.span();
    Span span = new Span(from.file(), from.start(), Math.max(from.end(), postfix.span().end()));
    if (postfix instanceof Expression.Member member) {
      return new Expression.Member(span, target, member.name(), member.nameSpan());
    } else if (postfix instanceof Expression.Call call) {
      return new Expression.Call(span, target, call.arguments());
    } else if (postfix instanceof Expression.Index index) {
      return new Expression.Index(span, target, index.rank(), index.arguments());
    } else if (postfix instanceof Expression.Generic generic) {
      return new Expression.Generic(span, target, generic.arguments());
    } else if (postfix instanceof Expression.Signature signature) {
      return new Expression.Signature(span, target, signature.parameters());
    }
    return new Expression.Unary(span, ((Expression.Unary) postfix).operator(), target);
  }
}
