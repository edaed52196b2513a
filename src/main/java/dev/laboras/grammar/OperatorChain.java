package dev.laboras.grammar;

import org.jspecify.annotations.Nullable;

/**
 * Folds a flat chain of operands and operators into a tree, in linear time and with no recursion.
 * {@link Operators} is built on it; use it directly for operators that are more than one token.
 *
 * <p>Add the parts from left to right, then {@link #finish}. A higher level binds tighter.
 *
 * @param <N> the type of the nodes
 * @param <O> the type of the operators
 */
public abstract class OperatorChain<N, O> {
  private @Nullable Pending<N, O> pending;
  private @Nullable N operand;

  /** Creates an empty chain. */
  protected OperatorChain() {}

  /** Builds one operation; {@code left} is null for a prefix operator. */
  protected abstract N apply(@Nullable N left, O operator, N right);

  /** Adds an operand. */
  public final void operand(N node) {
    operand = node;
  }

  /** Adds an operator that comes before its operand. */
  public final void prefix(O operator, int level) {
    pending = new Pending<>(null, operator, level, pending);
  }

  /** Adds an operator that groups to the left with others of its level. */
  public final void infixLeft(O operator, int level) {
    N left = reduce(level);
    pending = new Pending<>(left, operator, level, pending);
  }

  /** Adds an operator that groups to the right with others of its level. */
  public final void infixRight(O operator, int level) {
    N left = reduce(level + 1);
    pending = new Pending<>(left, operator, level, pending);
  }

  /** Returns the tree, and leaves the chain empty for another use. */
  public final N finish() {
    return reduce(Integer.MIN_VALUE);
  }

  /** Applies the waiting operators of {@code level} and tighter to the last operand. */
  private N reduce(int level) {
    N right = operand;
    if (right == null) {
      throw new IllegalStateException("an operand must come before an infix operator and last");
    }
    operand = null;
    for (; pending != null && pending.level >= level; pending = pending.below) {
      right = apply(pending.left, pending.operator, right);
    }
    return right;
  }

  private record Pending<N, O>(
      @Nullable N left, O operator, int level, @Nullable Pending<N, O> below) {}
}
