package dev.laboras.internal.lang.laboras.bind.code;

import dev.laboras.internal.bound.BinaryOperation;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Concat;
import dev.laboras.internal.bound.lower.Converter;
import dev.laboras.internal.bound.lower.Trees;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Operand;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Value;
import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Type;
import org.jspecify.annotations.Nullable;

/** The built-in operators on strings, delegates, references and {@code null}. */
final class ReferenceOperators {
  private final Context context;

  ReferenceOperators(Context context) {
    this.context = context;
  }

  /** Returns null when none of them takes these operands. */
  @Nullable BoundExpression apply(BinaryOperation operation, Operand left, Operand right) {
    BoundExpression result = onStrings(operation, left, right);
    if (result == null) {
      result = onDelegates(operation, left, right);
    }
    return result == null && operation.isEquality() ? identity(operation, left, right) : result;
  }

  private @Nullable BoundExpression onStrings(
      BinaryOperation operation, Operand left, Operand right) {
    NamedType string = context.types.string();
    if (left.type() != string && right.type() != string) {
      return null;
    }
    if (operation == BinaryOperation.ADD) {
      return new Concat(string, text(left), text(right));
    }
    if (!operation.isComparison() || !isStringOrNull(left) || !isStringOrNull(right)) {
      return null;
    }
    BoundExpression first = context.coercion.convert(left, string);
    BoundExpression second = context.coercion.convert(right, string);
    if (!operation.isEquality()) {
      return context.trees.compare(
          operation,
          context.trees.callStatic(string, "CompareOrdinal", first, second),
          context.trees.integer(0));
    }
    if (left.type() != right.type()) {
      return context.trees.compare(operation, first, second);
    }
    return context.trees.callStatic(
        string,
        operation == BinaryOperation.EQUAL ? "op_Equality" : "op_Inequality",
        first,
        second);
  }

  private boolean isStringOrNull(Operand operand) {
    return operand.type() == context.types.string() || operand.type() == PseudoType.NULL;
  }

  /** Each value becomes text at once, before a later operand can change it. */
  private BoundExpression text(Operand operand) {
    if (isStringOrNull(operand)) {
      return context.coercion.convert(operand, context.types.string());
    }
    Value value = context.coercion.settle(operand);
    return value.type().primitive() != null
        ? context.trees.callOn(value.expression(), "ToString")
        : context.trees.callStatic(
            context.types.string(),
            "Concat",
            context.coercion.convert(value, context.types.object()));
  }

  private @Nullable BoundExpression onDelegates(
      BinaryOperation operation, Operand left, Operand right) {
    Type type = left.type();
    if (!type.isDelegate()
        || (operation != BinaryOperation.ADD && operation != BinaryOperation.SUBTRACT)
        || !context.conversions.automatic(right.argument(), type).exists()) {
      return null;
    }
    NamedType base = context.types.system("Delegate");
    Converter converter = context.converter();
    BoundExpression combined =
        context.trees.callStatic(
            base,
            operation == BinaryOperation.ADD ? "Combine" : "Remove",
            context.coercion.convert(left, base),
            converter.convert(context.coercion.convert(right, type), base));
    return converter.convert(combined, type);
  }

  private @Nullable BoundExpression identity(
      BinaryOperation operation, Operand left, Operand right) {
    Operand tested = left.type() == PseudoType.NULL ? right : left;
    boolean withNull = left.type() == PseudoType.NULL || right.type() == PseudoType.NULL;
    if (withNull && context.types.valueOfNullable(tested.type()) != null) {
      BoundExpression present =
          context.trees.hasValue(context.coercion.settle(tested).expression());
      return operation == BinaryOperation.EQUAL ? Trees.not(present) : present;
    }
    if (withNull
        ? !tested.type().isReference() && tested.type() != PseudoType.NULL
        : !context.conversions.mayOverlap(left.type(), right.type())) {
      return null;
    }
    Type object = context.types.object();
    return context.trees.compare(
        operation, context.coercion.convert(left, object), context.coercion.convert(right, object));
  }
}
