package dev.laboras.internal.lang.laboras.syntax;

import dev.laboras.grammar.OperatorChain;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Applies precedence to the flat chain of a value, and notices where it could be read otherwise.
 */
final class ValueChain extends OperatorChain<Expression, Infix> {
  static Expression fold(Expression first, List<Expression> postfixes, List<Link> rest) {
    if (postfixes.isEmpty() && rest.isEmpty()) {
      return first;
    }
    boolean isAmbiguous = mayHideCast(first, postfixes, rest, 0);
    for (int i = 0; i < rest.size(); i++) {
      isAmbiguous |= mayHideCast(rest.get(i).operand(), rest.get(i).postfixes(), rest, i + 1);
    }
    Expression value = join(operand(first, postfixes), rest);
    return isAmbiguous ? new Expression.Ambiguous(value.span(), value) : value;
  }

  private static Expression join(Expression first, List<Link> rest) {
    if (rest.size() <= 1) {
      return rest.isEmpty() ? first : rest.get(0).operator().apply(first, operand(rest.get(0)));
    }
    ValueChain chain = new ValueChain();
    chain.operand(first);
    for (int i = 0; i < rest.size(); i++) {
      chain.infix(rest.get(i).operator());
      chain.operand(operand(rest.get(i)));
    }
    return chain.finish();
  }

  void infix(Infix infix) {
    BinaryOperator operator = infix.operator();
    if (operator == null || infix.assigns()) {
      infixRight(infix, 0);
    } else {
      infixLeft(infix, operator.precedence());
    }
  }

  @Override
  protected Expression apply(@Nullable Expression left, Infix infix, Expression right) {
    return infix.apply(Objects.requireNonNull(left), right);
  }

  private static Expression operand(Link link) {
    return operand(link.operand(), link.postfixes());
  }

  /** Postfix operators bind tighter than prefix ones, although the grammar reads them later. */
  private static Expression operand(Expression prefixed, List<Expression> postfixes) {
    Expression inner = postfixes.isEmpty() ? null : Prefix.operandOf(prefixed);
    return inner == null
        ? Postfix.applyAll(prefixed, postfixes)
        : Prefix.apply(prefixed, operand(inner, postfixes));
  }

  /** Looks at one operand, which the link numbered {@code next} follows. */
  private static boolean mayHideCast(
      Expression prefixed, List<Expression> postfixes, List<Link> rest, int next) {
    if (postfixes.isEmpty()) {
      return next < rest.size()
          && rest.get(next).operator().isSubtraction()
          && Shapes.castBeforeMinus(Prefix.innermost(prefixed)) != null;
    }
    for (int i = 0; i < postfixes.size(); i++) {
      if (Shapes.loneArgument(postfixes.get(i)) != null
          && (i == 0
              ? Shapes.castBeforeParenthesis(Prefix.innermost(prefixed)) != null
              : Shapes.mayBeComparisons(postfixes.get(i - 1)))) {
        return true;
      }
    }
    return false;
  }
}
