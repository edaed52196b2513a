package dev.laboras.internal.lang.laboras.bind.code;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.bound.BinaryOperation;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Binary;
import dev.laboras.internal.bound.BoundExpression.Call;
import dev.laboras.internal.bound.BoundExpression.Conditional;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.bound.BoundExpression.Unary;
import dev.laboras.internal.bound.BoundExpression.Zero;
import dev.laboras.internal.bound.UnaryOperation;
import dev.laboras.internal.bound.lower.Trees;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Choice;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Literal;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Methods;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Operand;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Value;
import dev.laboras.internal.lang.laboras.bind.scope.BindMessage;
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

  Value unary(Expression.Unary node, Operand written) {
    Operand operand = withOwnType(written);
    if (operand.type().isError()) {
      return Value.error(node.span());
    }
    BoundExpression result = tryUnary(node.operator(), operand);
    return result != null
        ? new Value(node.span(), result)
        : context.fail(
            BindMessage.UNARY_OPERATOR.at(
                node.span(), node.operator().spelling(), Coercion.describe(operand)));
  }

  private @Nullable BoundExpression tryUnary(UnaryOperator operator, Operand operand) {
    Type type = operand.type();
    Primitive primitive = type.primitive();
    if (primitive != null) {
      return unaryOnPrimitive(operator, operand, primitive);
    }
    if (type.isEnum() && operator == UnaryOperator.COMPLEMENT) {
      BoundExpression bits = widen(operand, requireNonNull(type.storage()));
      return context
          .converter()
          .convert(new Unary(bits.type(), UnaryOperation.COMPLEMENT, bits), type);
    }
    if (Lifting.isNullable(context.types, operand)) {
      Lifting lifting = new Lifting(context);
      return lifting.value(tryUnary(operator, lifting.open(operand)));
    }
    BoundExpression result = userDefined(OperatorTable.methodOf(operator), List.of(operand));
    Operand number = result == null ? asPrimitive(operand) : null;
    return number == null ? result : tryUnary(operator, number);
  }

  private @Nullable BoundExpression unaryOnPrimitive(
      UnaryOperator operator, Operand operand, Primitive primitive) {
    if (operator == UnaryOperator.NOT) {
      return primitive == Primitive.BOOL ? Trees.not(to(operand, primitive)) : null;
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

  /** An operator expects no type of its operands. */
  private Operand withOwnType(Operand operand) {
    return operand instanceof Choice ? context.coercion.settle(operand) : operand;
  }

  BoundExpression binary(BinaryOperator operator, Span place, Operand first, Operand second) {
    Operand left = withOwnType(first);
    Operand right = withOwnType(second);
    if (left.type().isError() || right.type().isError()) {
      return new Zero(PseudoType.ERROR);
    }
    BoundExpression result = tryBinary(operator, place, left, right);
    if (result != null) {
      return result;
    }
    Diagnostic refusal =
        BindMessage.BINARY_OPERATOR.at(
            place, operator.spelling(), Coercion.describe(left), Coercion.describe(right));
    String help = helpFor(OperatorTable.operationOf(operator), left, right);
    return context.fail(help == null ? refusal : refusal.withHelp(help)).expression();
  }

  private @Nullable BoundExpression tryBinary(
      BinaryOperator operator, Span place, Operand left, Operand right) {
    BinaryOperation operation = OperatorTable.operationOf(operator);
    Type a = left.type();
    Type b = right.type();
    if (a.primitive() != null && b.primitive() != null) {
      return onPrimitives(operation, place, left, right);
    }
    if (a.isVoid() || b.isVoid()) {
      return null;
    }
    if (operation.shortCircuits()) {
      BoundExpression own = shortCircuit(operator, left, right);
      if (own != null) {
        return own;
      }
    } else if (a.isValueType()
        && b.isValueType()
        && (Lifting.isNullable(context.types, left) || Lifting.isNullable(context.types, right))) {
      return onNullables(operator, place, left, right);
    }
    BoundExpression result = onEnums(operation, left, right);
    if (result == null && !operation.shortCircuits()) {
      result = userDefined(OperatorTable.methodOf(operator), List.of(left, right));
    }
    if (result == null) {
      result = new ReferenceOperators(context).apply(operation, left, right);
    }
    if (result != null) {
      return result;
    }
    Operand first = asPrimitive(left);
    Operand second = asPrimitive(right);
    return first == null || second == null ? null : onPrimitives(operation, place, first, second);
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

  private @Nullable BoundExpression onNullables(
      BinaryOperator operator, Span place, Operand left, Operand right) {
    BinaryOperation operation = OperatorTable.operationOf(operator);
    Lifting lifting = new Lifting(context);
    Operand first = lifting.open(left);
    Operand second = lifting.open(right);
    BoundExpression plain = tryBinary(operator, place, first, second);
    if (operation.isComparison()) {
      return lifting.comparison(operation, plain);
    }
    boolean onBools = first.type().primitive() == Primitive.BOOL && second.type() == first.type();
    return plain != null && onBools && operation != BinaryOperation.XOR
        ? lifting.logic(operation, plain)
        : lifting.value(plain);
  }

  /**
   * A type's own {@code &} or {@code |}, unless its operator false or true says that the left
   * decides.
   */
  private @Nullable BoundExpression shortCircuit(
      BinaryOperator operator, Operand left, Operand right) {
    if (!(left instanceof Value value) || !(left.type() instanceof NamedType)) {
      return null;
    }
    List<BoundExpression> effects = new ArrayList<>();
    Value held =
        new Value(left.span(), Trees.spill(context.frame.function, value.expression(), effects));
    BoundExpression decides = truth(held, operator == BinaryOperator.LOGICAL_OR);
    BoundExpression combined =
        decides == null
            ? null
            : userDefined(OperatorTable.methodOf(operator), List.of(held, right));
    return decides == null || combined == null || combined.type() != left.type()
        ? null
        : Trees.sequence(
            effects, new Conditional(left.type(), decides, held.expression(), combined));
  }

  /** Calls the operator true, or false, of the operand's type, if it has one. */
  @Nullable BoundExpression truth(Operand operand, boolean sense) {
    BoundExpression test = userDefined(sense ? "op_True" : "op_False", List.of(operand));
    return test != null && test.type().primitive() == Primitive.BOOL ? test : null;
  }

  /** The operand as the narrowest primitive that its type converts itself to, if there is one. */
  private @Nullable Operand asPrimitive(Operand operand) {
    if (operand.type().primitive() != null) {
      return operand;
    }
    for (Primitive primitive :
        operand.type() instanceof NamedType ? Primitive.values() : new Primitive[0]) {
      if (context.conversions.automatic(operand.argument(), context.types.of(primitive)).exists()) {
        return new Value(operand.span(), to(operand, primitive));
      }
    }
    return null;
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
    if (Lifting.isNullable(context.types, left) || Lifting.isNullable(context.types, right)) {
      return "take the value out of a Nullable with .Value";
    }
    return null;
  }
}
