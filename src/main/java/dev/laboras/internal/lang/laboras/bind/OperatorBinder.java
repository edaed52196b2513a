package dev.laboras.internal.lang.laboras.bind;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.bound.BinaryOperation;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Binary;
import dev.laboras.internal.bound.BoundExpression.Call;
import dev.laboras.internal.bound.BoundExpression.Concat;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.bound.BoundExpression.Unary;
import dev.laboras.internal.bound.BoundExpression.Zero;
import dev.laboras.internal.bound.UnaryOperation;
import dev.laboras.internal.bound.lower.Converter;
import dev.laboras.internal.bound.lower.Trees;
import dev.laboras.internal.lang.laboras.bind.Meaning.Literal;
import dev.laboras.internal.lang.laboras.bind.Meaning.Methods;
import dev.laboras.internal.lang.laboras.bind.Meaning.Operand;
import dev.laboras.internal.lang.laboras.bind.Meaning.Value;
import dev.laboras.internal.lang.laboras.syntax.BinaryOperator;
import dev.laboras.internal.lang.laboras.syntax.Expression;
import dev.laboras.internal.lang.laboras.syntax.UnaryOperator;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.rules.CommonType;
import dev.laboras.internal.types.rules.Resolution;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds the operators that compute a value from one or two others. */
final class OperatorBinder {
  private final Context context;

  OperatorBinder(Context context) {
    this.context = context;
  }

  Value unary(Expression.Unary node, Operand operand) {
    UnaryOperator operator = node.operator();
    Type type = operand.type();
    Primitive primitive = type.primitive();
    BoundExpression result = null;
    if (type.isError()) {
      return Value.error(node.span());
    } else if (primitive != null) {
      result = unaryOnPrimitive(operator, operand, primitive);
    } else if (type.isEnum() && operator == UnaryOperator.COMPLEMENT) {
      BoundExpression bits = widen(operand, requireNonNull(type.storage()));
      result =
          context
              .converter()
              .convert(new Unary(bits.type(), UnaryOperation.COMPLEMENT, bits), type);
    } else {
      result = userDefined(OperatorTable.methodOf(operator), List.of(operand));
    }
    return result != null
        ? new Value(node.span(), result)
        : context.fail(
            BindMessage.UNARY_OPERATOR.at(
                node.span(), operator.spelling(), Coercion.describe(operand)));
  }

  private @Nullable BoundExpression unaryOnPrimitive(
      UnaryOperator operator, Operand operand, Primitive primitive) {
    if (operator == UnaryOperator.NOT) {
      return primitive == Primitive.BOOL
          ? new Unary(operand.type(), UnaryOperation.NOT, to(operand, primitive))
          : null;
    }
    boolean negate = operator == UnaryOperator.NEGATE;
    // Negating is multiplying by the int -1.
    Primitive type = primitive.meet(negate ? Primitive.INT32 : primitive);
    if (type == null || (type.isReal() && !negate)) {
      return null;
    }
    BoundExpression value = to(operand, type);
    if (value instanceof Constant constant && constant.value() instanceof Double real) {
      return new Constant(value.type(), -real);
    }
    return new Unary(
        value.type(), negate ? UnaryOperation.NEGATE : UnaryOperation.COMPLEMENT, value);
  }

  BoundExpression binary(BinaryOperator operator, Span place, Operand left, Operand right) {
    Type a = left.type();
    Type b = right.type();
    if (a.isError() || b.isError()) {
      return new Zero(PseudoType.ERROR);
    }
    BinaryOperation operation = OperatorTable.operationOf(operator);
    BoundExpression result =
        a.primitive() != null && b.primitive() != null
            ? onPrimitives(operation, place, left, right)
            : onOthers(operator, operation, left, right);
    if (result != null) {
      return result;
    }
    Diagnostic refusal =
        BindMessage.BINARY_OPERATOR.at(
            place, operator.spelling(), Coercion.describe(left), Coercion.describe(right));
    String help = helpFor(operation, left, right);
    return context.fail(help == null ? refusal : refusal.withHelp(help)).expression();
  }

  private @Nullable BoundExpression onPrimitives(
      BinaryOperation operation, Span place, Operand left, Operand right) {
    Primitive a = requireNonNull(left.type().primitive());
    Primitive b = requireNonNull(right.type().primitive());
    Primitive type;
    if (operation.isShift()) {
      type = b.isInteger() ? a.meet(a) : null;
    } else {
      type =
          a == Primitive.BOOL && b == a
              ? a
              : a == b ? a.meet(b) : CommonType.ofNumbers(left.argument(), right.argument());
    }
    if (type == null || !OperatorTable.accepts(operation, type)) {
      return null;
    }
    BoundExpression first = to(left, type);
    BoundExpression second =
        operation.isShift() ? explicitly(right, Primitive.INT32) : to(right, type);
    if ((operation == BinaryOperation.DIVIDE || operation == BinaryOperation.REMAINDER)
        && second instanceof Constant divisor
        && divisor.value() instanceof Long number
        && number == 0) {
      context.file.report(BindMessage.DIVISION_BY_ZERO.at(place));
    }
    return apply(operation, first, second);
  }

  private @Nullable BoundExpression onOthers(
      BinaryOperator operator, BinaryOperation operation, Operand left, Operand right) {
    if (left.type().isVoid() || right.type().isVoid()) {
      return null;
    }
    BoundExpression result = onEnums(operation, left, right);
    if (result == null) {
      result = userDefined(OperatorTable.methodOf(operator), List.of(left, right));
    }
    if (result == null) {
      result = onStrings(operation, left, right);
    }
    if (result == null) {
      result = onDelegates(operation, left, right);
    }
    boolean equality = operation == BinaryOperation.EQUAL || operation == BinaryOperation.NOT_EQUAL;
    return result == null && equality ? identity(operation, left, right) : result;
  }

  private @Nullable BoundExpression onEnums(
      BinaryOperation operation, Operand left, Operand right) {
    Type type = left.type().isEnum() ? left.type() : right.type();
    if (!type.isEnum()) {
      return null;
    }
    Primitive storage = requireNonNull(type.storage());
    Operand other = left.type() == type ? right : left;
    boolean alike =
        other.type() == type
            || (other instanceof Literal literal && literal.argument().value() == 0);
    boolean offset =
        other.type().primitive() != null
            && context.conversions.automatic(other.argument(), context.types.of(storage)).exists();
    Type result =
        switch (operation) {
          case AND, OR, XOR -> alike ? type : null;
          case ADD -> offset ? type : null;
          case SUBTRACT ->
              other.type() == type
                  ? context.types.of(storage)
                  : offset && other == right ? type : null;
          default -> alike && operation.isComparison() ? context.types.of(Primitive.BOOL) : null;
        };
    return result == null
        ? null
        : context
            .converter()
            .convert(apply(operation, widen(left, storage), widen(right, storage)), result);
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
    if (operation != BinaryOperation.EQUAL && operation != BinaryOperation.NOT_EQUAL) {
      return apply(
          operation,
          context.trees.callStatic(string, "CompareOrdinal", first, second),
          context.trees.integer(0));
    }
    if (left.type() != right.type()) {
      return apply(operation, first, second);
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
          context.trees.callOn(context.coercion.settle(tested).expression(), "get_HasValue");
      return operation == BinaryOperation.EQUAL
          ? new Unary(present.type(), UnaryOperation.NOT, present)
          : present;
    }
    if (withNull
        ? !tested.type().isReference() && tested.type() != PseudoType.NULL
        : !context.conversions.mayOverlap(left.type(), right.type())) {
      return null;
    }
    Type object = context.types.object();
    return apply(
        operation, context.coercion.convert(left, object), context.coercion.convert(right, object));
  }

  /** Calls the operator that an operand's type defines, if one fits best. */
  @Nullable BoundExpression userDefined(String name, List<Operand> operands) {
    List<MethodSymbol> candidates = new ArrayList<>();
    for (Operand operand : operands) {
      if (operand.type() instanceof NamedType type
          && type.storage() == null
          && type != context.types.string()) {
        for (MethodSymbol operator : type.operators(name, operands.size())) {
          if (!candidates.contains(operator)) {
            candidates.add(operator);
          }
        }
      }
    }
    return !candidates.isEmpty()
            && context.calls.resolve(candidates, List.of(), operands)
                instanceof Resolution.Match match
        ? Trees.dereference(new Call(match.callee(), null, context.calls.pass(match, operands)))
        : null;
  }

  private BoundExpression apply(
      BinaryOperation operation, BoundExpression left, BoundExpression right) {
    return operation.isComparison()
        ? context.trees.compare(operation, left, right)
        : new Binary(left.type(), operation, left, right);
  }

  private BoundExpression to(Operand operand, Primitive type) {
    return context.coercion.convert(operand, context.types.of(type));
  }

  private BoundExpression explicitly(Operand operand, Primitive type) {
    return context
        .converter()
        .convert(context.coercion.settle(operand).expression(), context.types.of(type));
  }

  /** An enum's bits, in the type that arithmetic on them is done in. */
  private BoundExpression widen(Operand operand, Primitive storage) {
    return explicitly(operand, requireNonNull(storage.meet(storage)));
  }

  private @Nullable String helpFor(BinaryOperation operation, Operand left, Operand right) {
    Primitive a = left.type().primitive();
    Primitive b = right.type().primitive();
    if (a != null
        && b != null
        && a.isInteger()
        && b.isInteger()
        && OperatorTable.accepts(operation, a)) {
      return "no integer type holds both; cast one of them to the other's type";
    }
    if (left instanceof Methods || right instanceof Methods) {
      return "to call a function, add its arguments in ()";
    }
    if (context.types.valueOfNullable(left.type()) != null
        || context.types.valueOfNullable(right.type()) != null) {
      return "take the value out of a Nullable with .Value";
    }
    return null;
  }
}
