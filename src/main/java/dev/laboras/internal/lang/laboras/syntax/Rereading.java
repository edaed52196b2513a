package dev.laboras.internal.lang.laboras.syntax;

import dev.laboras.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads an ambiguous value again, once it is known which names are types: takes its tree apart into
 * the flat chain that it was folded from, and folds that with the casts and comparisons it hides.
 */
final class Rereading {
  private final Predicate<Expression> isType;
  private final boolean inList;
  private final List<Expression> items = new ArrayList<>();
  private final ValueChain chain = new ValueChain();

  /** The prefix operations that wait for the current operand, the innermost first. */
  private final Deque<Expression> prefixes = new ArrayDeque<>();

  private Expression operand = Postfix.HOLE;

  Rereading(Predicate<Expression> isType, boolean inList) {
    this.isType = isType;
    this.inList = inList;
  }

  /** See {@link Expression.Ambiguous#resolveAll}. */
  static List<Expression> readAll(List<Expression> items, Predicate<Expression> isType) {
    List<Expression> resolved = null;
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) instanceof Expression.Ambiguous ambiguous) {
        resolved = resolved == null ? new ArrayList<>(items.subList(0, i)) : resolved;
        resolved.addAll(new Rereading(isType, true).read(ambiguous.reading()));
      } else if (resolved != null) {
        resolved.add(items.get(i));
      }
    }
    return resolved == null ? items : resolved;
  }

  /**
   * Returns what {@code value} means after the name {@code callee}, if it starts with a
   * parenthesis.
   */
  static @Nullable Expression asCallOf(Expression callee, Expression value) {
    Span span = callee.span().to(value.span());
    if (value instanceof Expression.Parenthesized parentheses) {
      return new Expression.Call(span, callee, List.of(parentheses.inner()));
    } else if (value instanceof Expression.Ambiguous ambiguous) {
      Expression reading = asCallOf(callee, ambiguous.reading());
      return reading == null ? null : new Expression.Ambiguous(span, reading);
    }
    Operation operation = Operation.of(value);
    Expression first = operation == null ? Postfix.targetOf(value) : operation.left();
    Expression call = first == null ? null : asCallOf(callee, first);
    if (call == null) {
      return null;
    }
    return operation == null
        ? Postfix.apply(value, call)
        : operation.infix().apply(call, operation.right());
  }

  /** Returns the values that {@code reading} stands for: one, unless it is in a list. */
  List<Expression> read(Expression reading) {
    add(reading);
    endItem();
    return items;
  }

  private void add(Expression node) {
    Operation operation = Operation.of(node);
    Expression prefixed = Prefix.operandOf(node);
    if (operation != null) {
      add(operation.left());
      addInfix(operation.infix());
      add(operation.right());
    } else if (prefixed != null) {
      prefixes.push(node);
      add(prefixed);
    } else {
      addPostfixed(node);
    }
  }

  private void addPostfixed(Expression node) {
    Deque<Expression> postfixes = new ArrayDeque<>();
    operand = node;
    for (Expression target = Postfix.targetOf(node);
        target != null;
        target = Postfix.targetOf(target)) {
      postfixes.push(operand);
      operand = target;
    }
    while (!postfixes.isEmpty()) {
      Expression postfix = postfixes.pop();
      Expression argument = Shapes.loneArgument(postfix);
      Expression compared = postfixes.isEmpty() ? null : Shapes.loneArgument(postfixes.peek());
      if (argument != null && takeCast(Shapes.castBeforeParenthesis(operand))) {
        operand = parenthesized(argument, postfix);
      } else if (compared != null && areComparisons(postfix)) {
        addComparisons((Expression.Generic) postfix, BinaryOperator.GREATER);
        operand = parenthesized(compared, postfixes.pop());
      } else {
        operand = Postfix.apply(postfix, operand);
      }
    }
  }

  private void addInfix(Infix infix) {
    if (infix.isSubtraction() && takeCast(Shapes.castBeforeMinus(operand))) {
      prefixes.push(new Expression.Unary(infix.span(), UnaryOperator.NEGATE, Postfix.HOLE));
    } else {
      endOperand();
      chain.infix(infix);
    }
  }

  /** Makes the current operand a cast of what follows, if it has a {@code type} that is one. */
  private boolean takeCast(@Nullable Expression type) {
    if (type == null || !isType.test(type)) {
      return false;
    }
    prefixes.push(new Expression.Cast(operand.span(), type, Postfix.HOLE));
    return true;
  }

  /**
   * One name of a type settles it, so that a misspelt other one gets the error that it deserves.
   */
  private boolean areComparisons(Expression postfix) {
    if (!inList || !Shapes.mayBeComparisons(postfix)) {
      return false;
    }
    boolean anyValue = false;
    for (Expression argument : Shapes.comparedOperands((Expression.Generic) postfix)) {
      if (!isType.test(argument)) {
        anyValue = true;
      } else if (Shapes.isName(argument)) {
        return false;
      }
    }
    return anyValue;
  }

  private void addComparisons(Expression.Generic generic, BinaryOperator closer) {
    List<Expression> arguments = generic.arguments();
    addInfix(Infix.binary(BinaryOperator.LESS, angleAt(operand.span().end(), generic)));
    for (Expression argument : arguments.subList(0, arguments.size() - 1)) {
      operand = argument;
      endItem();
    }
    operand = arguments.get(arguments.size() - 1);
    if (operand instanceof Expression.Generic inner) {
      operand = inner.target();
      addComparisons(inner, BinaryOperator.SHIFT_RIGHT);
    } else {
      addInfix(Infix.binary(closer, angleAt(generic.span().end() - 1, generic)));
    }
  }

  private void endOperand() {
    while (!prefixes.isEmpty()) {
      operand = Prefix.apply(prefixes.pop(), operand);
    }
    chain.operand(operand);
  }

  private void endItem() {
    endOperand();
    items.add(chain.finish());
  }

  private static Span angleAt(int offset, Expression generic) {
    return new Span(
        generic.span().file(),
        offset,
        Math.max(offset, Math.min(offset + 1, generic.span().end())));
  }

  private static Expression parenthesized(Expression argument, Expression call) {
    Span inner = argument.span();
    int start = Math.max(call.span().start(), inner.start() - 1);
    return new Expression.Parenthesized(
        new Span(inner.file(), start, Math.max(start, call.span().end())), argument);
  }

  /** An infix operation, taken apart. */
  private record Operation(Expression left, Infix infix, Expression right) {
    static @Nullable Operation of(Expression node) {
      if (node instanceof Expression.Binary binary) {
        return new Operation(
            binary.left(), Infix.binary(binary.operator(), binary.operatorSpan()), binary.right());
      } else if (node instanceof Expression.Assignment store) {
        return new Operation(
            store.target(),
            new Infix(store.operator(), true, null, store.operatorSpan()),
            store.value());
      } else if (node instanceof Expression.Conditional choice) {
        return new Operation(
            choice.condition(), Infix.choice(choice.whenTrue()), choice.whenFalse());
      }
      return null;
    }
  }
}
