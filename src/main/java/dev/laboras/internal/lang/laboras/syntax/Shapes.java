package dev.laboras.internal.lang.laboras.syntax;

import dev.laboras.grammar.Reporter;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the form of an expression alone tells: whether it can be a type, and of which sort. */
final class Shapes {
  private Shapes() {}

  /** Returns the type of the cast that {@code node} would be in {@code (T) -x}, or null. */
  static @Nullable Expression castBeforeMinus(Expression node) {
    return node instanceof Expression.Parenthesized parentheses && isName(parentheses.inner())
        ? parentheses.inner()
        : null;
  }

  /** Returns the type of the cast that {@code node} would be in {@code (T)(x)}, or null. */
  static @Nullable Expression castBeforeParenthesis(Expression node) {
    if (!(node instanceof Expression.Parenthesized parentheses)) {
      return null;
    }
    Expression element = parentheses.inner();
    while (element instanceof Expression.Call || element instanceof Expression.Index) {
      element = Objects.requireNonNull(Postfix.targetOf(element));
    }
    return isName(element) ? parentheses.inner() : null;
  }

  /** Returns whether {@code node} is a name, perhaps qualified and with type arguments. */
  static boolean isName(Expression node) {
    Expression first = node;
    while (first instanceof Expression.Member || first instanceof Expression.Generic) {
      first = Objects.requireNonNull(Postfix.targetOf(first));
    }
    return first instanceof Expression.Name;
  }

  /** Returns the argument of a call that has exactly one, or null. */
  static @Nullable Expression loneArgument(Expression node) {
    return node instanceof Expression.Call call && call.arguments().size() == 1
        ? call.arguments().get(0)
        : null;
  }

  /**
   * Returns whether {@code node} has type arguments that could be {@code a < b, c >} or {@code a <
   * b, c < d >>}. With no comma the first comparison's truth would be compared again, which means
   * nothing.
   */
  static boolean mayBeComparisons(Expression node) {
    if (!(node instanceof Expression.Generic generic) || generic.arguments().size() < 2) {
      return false;
    }
    List<Expression> operands = comparedOperands(generic);
    for (Expression operand : operands) {
      if (operand instanceof Expression.Generic) {
        return false;
      }
    }
    return true;
  }

  /** Returns the type arguments, with a last generic one replaced by its name and its arguments. */
  static List<Expression> comparedOperands(Expression.Generic generic) {
    List<Expression> operands = new ArrayList<>(generic.arguments());
    if (operands.get(operands.size() - 1) instanceof Expression.Generic last) {
      operands.set(operands.size() - 1, last.target());
      operands.addAll(last.arguments());
    }
    return operands;
  }

  /** Returns {@code first} with members and type arguments; two lists of those may not meet. */
  static Expression qualified(Expression first, List<Expression> rest, Reporter reporter) {
    for (int i = 1; i < rest.size(); i++) {
      if (rest.get(i) instanceof Expression.Generic
          && rest.get(i - 1) instanceof Expression.Generic) {
        return SyntaxProblem.TYPE_ARGUMENTS_TWICE.instead(rest.get(i).span(), reporter);
      }
    }
    return Postfix.applyAll(first, rest);
  }

  /** Returns {@code name} if it has no type arguments. */
  static Expression importable(Expression name, Reporter reporter) {
    for (Expression part = name; part != null; part = Postfix.targetOf(part)) {
      if (part instanceof Expression.Generic) {
        return SyntaxProblem.GENERIC_USE.instead(name.span(), reporter);
      }
    }
    return name;
  }

  /** Returns the function literal of a type and a block. */
  static Expression function(Span span, Expression type, Statement.Block body, Reporter reporter) {
    if (type instanceof Expression.Signature signature) {
      return new Expression.Function(span, signature.result(), signature.parameters(), body);
    } else if (type instanceof Expression.Call call && call.arguments().isEmpty()) {
      return new Expression.Function(span, call.target(), List.of(), body);
    }
    return SyntaxProblem.NO_SIGNATURE.instead(type.span(), reporter);
  }

  /** Returns the literal of a type and items. After a macro's type, empty braces may be a body. */
  static Expression array(
      Span span, @Nullable Expression type, List<Expression> items, Reporter reporter) {
    if (type == null || type instanceof Expression.Index) {
      return new Expression.ArrayLiteral(span, (Expression.Index) type, items);
    } else if (items.isEmpty()) {
      Span end = new Span(span.file(), span.end() - 1, span.end());
      return function(span, type, new Statement.Block(end, List.of(), end), reporter);
    }
    return SyntaxProblem.NO_ARRAY_TYPE.instead(type.span(), reporter);
  }
}
