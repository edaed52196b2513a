package dev.laboras.internal.lang.laboras.bind.code;

import dev.laboras.internal.bound.BinaryOperation;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Binary;
import dev.laboras.internal.bound.BoundExpression.Conditional;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.bound.lower.Trees;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Operand;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Value;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.TypeSystem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies one operator to {@code Nullable} operands as C# does: no value in, no value out. */
final class Lifting {
  private final Context context;
  private final List<BoundExpression> effects = new ArrayList<>();
  private final List<BoundExpression> presences = new ArrayList<>();
  private final List<BoundExpression> held = new ArrayList<>();

  Lifting(Context context) {
    this.context = context;
  }

  static boolean isNullable(TypeSystem types, Operand operand) {
    return types.valueOfNullable(operand.type()) != null;
  }

  /** Evaluates an operand once, and returns the plain value in it. Call this left to right. */
  Operand open(Operand operand) {
    if (!(operand instanceof Value value)) {
      return operand;
    }
    BoundExpression kept = Trees.spill(context.frame.function, value.expression(), effects);
    held.add(kept);
    if (!isNullable(context.types, value)) {
      return new Value(value.span(), kept);
    }
    presences.add(context.trees.hasValue(kept));
    return new Value(value.span(), context.trees.valueOf(kept));
  }

  /** The result of arithmetic on the plain values, which runs only when all of them are there. */
  @Nullable BoundExpression value(@Nullable BoundExpression plain) {
    return plain == null
            || !plain.type().isValueType()
            || context.types.valueOfNullable(plain.type()) != null
        ? null
        : Trees.sequence(effects, context.trees.nullable(allPresent(), plain));
  }

  /** The result of {@code &} or {@code |} on bools, which one operand may decide alone. */
  BoundExpression logic(BinaryOperation operation, BoundExpression plain) {
    BoundExpression known = allPresent();
    for (BoundExpression operand : held) {
      boolean nullable = context.types.valueOfNullable(operand.type()) != null;
      BoundExpression decides = nullable ? context.trees.valueOf(operand) : operand;
      if (operation == BinaryOperation.AND) {
        decides =
            nullable
                ? both(context.trees.hasValue(operand), Trees.not(decides))
                : Trees.not(decides);
      }
      known = new Binary(known.type(), BinaryOperation.OR_ELSE, known, decides);
    }
    return Trees.sequence(effects, context.trees.nullable(known, plain));
  }

  /** The result of comparing the plain values. Two operands with no value are equal. */
  @Nullable BoundExpression comparison(BinaryOperation operation, @Nullable BoundExpression plain) {
    if (plain == null || plain.type().primitive() != Primitive.BOOL) {
      return null;
    }
    BoundExpression otherwise = new Constant(plain.type(), operation == BinaryOperation.NOT_EQUAL);
    if (presences.size() == 2 && operation.isEquality()) {
      otherwise = context.trees.compare(operation, presences.get(0), presences.get(1));
    }
    return Trees.sequence(effects, new Conditional(plain.type(), allPresent(), plain, otherwise));
  }

  private BoundExpression allPresent() {
    BoundExpression first = presences.get(0);
    return presences.size() == 1 ? first : both(first, presences.get(1));
  }

  private static BoundExpression both(BoundExpression first, BoundExpression second) {
    return new Binary(first.type(), BinaryOperation.AND_ALSO, first, second);
  }
}
