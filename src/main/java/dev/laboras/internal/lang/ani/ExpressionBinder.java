package dev.laboras.internal.lang.ani;

import dev.laboras.internal.bound.BinaryOperation;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.UnaryOperation;
import dev.laboras.internal.bound.lower.Trees;
import dev.laboras.internal.lang.ani.Tree.TypeName;
import dev.laboras.internal.lang.ani.Tree.Typed;
import dev.laboras.internal.lang.ani.Tree.Value;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Type;
import dev.laboras.source.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Checks and translates the expressions of one function. */
final class ExpressionBinder {
  /** Stands for an expression whose error is reported. It fits everywhere, so no other follows. */
  private static final BoundExpression ERROR = new BoundExpression.Zero(PseudoType.ERROR);

  private static final Map<AniToken, BinaryOperation> OPERATORS =
      Map.ofEntries(
          Map.entry(AniToken.OR, BinaryOperation.OR_ELSE),
          Map.entry(AniToken.AND, BinaryOperation.AND_ALSO),
          Map.entry(AniToken.EQUAL, BinaryOperation.EQUAL),
          Map.entry(AniToken.NOT_EQUAL, BinaryOperation.NOT_EQUAL),
          Map.entry(AniToken.LESS, BinaryOperation.LESS),
          Map.entry(AniToken.LESS_OR_EQUAL, BinaryOperation.LESS_OR_EQUAL),
          Map.entry(AniToken.GREATER, BinaryOperation.GREATER),
          Map.entry(AniToken.GREATER_OR_EQUAL, BinaryOperation.GREATER_OR_EQUAL),
          Map.entry(AniToken.PLUS, BinaryOperation.ADD),
          Map.entry(AniToken.MINUS, BinaryOperation.SUBTRACT),
          Map.entry(AniToken.STAR, BinaryOperation.MULTIPLY),
          Map.entry(AniToken.SLASH, BinaryOperation.DIVIDE),
          Map.entry(AniToken.PERCENT, BinaryOperation.REMAINDER));

  private final Context context;
  private final Library library;
  private final Function function;

  ExpressionBinder(Context context, Function function) {
    this.context = context;
    this.library = context.library();
    this.function = function;
  }

  BoundExpression bind(Value value) {
    if (value instanceof Tree.Literal literal) {
      return literal(literal, "");
    } else if (value instanceof Tree.Binary binary) {
      return binary(binary);
    } else if (value instanceof Tree.Unary unary) {
      return unary(unary);
    } else if (value instanceof Tree.Call call) {
      return call(call);
    }
    return context.symbols().variables.getOrDefault(context.names().meaning(value), ERROR);
  }

  BoundExpression bindAs(Type type, Value value) {
    BoundExpression bound = bind(value);
    if (type == library.doubleType && bound.type() == library.intType) {
      return toDouble(bound);
    } else if (bound.type() == type || bound.type().isError() || type.isError()) {
      return bound;
    }
    return report(AniMessage.CANNOT_CONVERT.at(value.span(), bound.type(), type));
  }

  BoundExpression bindCondition(Value value) {
    BoundExpression bound = bind(value);
    return bound.type() == library.boolType || bound.type().isError()
        ? bound
        : report(AniMessage.CONDITION_NOT_BOOL.at(value.span(), bound.type()));
  }

  private BoundExpression literal(Tree.Literal literal, String sign) {
    Type type = library.type(literal.type());
    if (literal.type() == TypeName.BOOL) {
      return new BoundExpression.Constant(type, Boolean.valueOf(literal.text()));
    }
    // A double holds every int exactly.
    double number = Double.parseDouble(sign + literal.text());
    if (literal.type() == TypeName.INT && number == (int) number) {
      return new BoundExpression.Constant(type, (long) number);
    } else if (literal.type() == TypeName.DOUBLE && Double.isFinite(number)) {
      return new BoundExpression.Constant(type, number);
    }
    Diagnostic error = AniMessage.LITERAL_TOO_LARGE.at(literal.span(), type);
    return report(
        Double.isFinite(number)
            ? error.withHelp("write " + literal.text() + ".0 for a double")
            : error);
  }

  private BoundExpression unary(Tree.Unary unary) {
    boolean logical = unary.operator() == AniToken.NOT;
    if (!logical
        && unary.operand() instanceof Tree.Literal literal
        && literal.type() == TypeName.INT) {
      return literal(literal, "-"); // -2147483648 is an int, though 2147483648 is not.
    }
    BoundExpression operand = bind(unary.operand());
    UnaryOperation operator = logical ? UnaryOperation.NOT : UnaryOperation.NEGATE;
    return fits(unary.operand(), operand, logical)
        ? new BoundExpression.Unary(operand.type(), operator, operand)
        : ERROR;
  }

  private BoundExpression binary(Tree.Binary binary) {
    BoundExpression left = bind(binary.left());
    BoundExpression right = bind(binary.right());
    if (left.type().isError() || right.type().isError()) {
      return ERROR;
    }
    AniToken token = binary.operator();
    boolean logical = token == AniToken.AND || token == AniToken.OR;
    if (token == AniToken.EQUAL || token == AniToken.NOT_EQUAL) {
      if ((left.type() == library.boolType) != (right.type() == library.boolType)) {
        return report(AniMessage.CANNOT_COMPARE.at(binary.span(), left.type(), right.type()));
      }
    } else if (!fits(binary.left(), left, logical) || !fits(binary.right(), right, logical)) {
      return ERROR;
    }
    if (token == AniToken.POWER) {
      return library.trees.callStatic(
          library.types.system("Math"), "Pow", toDouble(left), toDouble(right));
    }
    BinaryOperation operator = Objects.requireNonNull(OPERATORS.get(token));
    if (left.type() != right.type()) {
      return operation(operator, toDouble(left), toDouble(right));
    }
    boolean divides = operator == BinaryOperation.DIVIDE || operator == BinaryOperation.REMAINDER;
    return divides && left.type() == library.intType
        ? divide(operator, left, right)
        : operation(operator, left, right);
  }

  /**
   * The runtime throws where the least int is divided by -1. In AniLang that wraps, as all else.
   */
  private BoundExpression divide(
      BinaryOperation operator, BoundExpression left, BoundExpression right) {
    if (right instanceof BoundExpression.Constant constant
        && !Objects.equals(constant.value(), -1L)) {
      return operation(operator, left, right);
    }
    List<BoundExpression> effects = new ArrayList<>();
    BoundExpression dividend = Trees.spill(function, left, effects);
    BoundExpression divisor = Trees.spill(function, right, effects);
    BoundExpression byMinusOne =
        operator == BinaryOperation.DIVIDE
            ? new BoundExpression.Unary(library.intType, UnaryOperation.NEGATE, dividend)
            : library.trees.integer(0);
    return Trees.sequence(
        effects,
        new BoundExpression.Conditional(
            library.intType,
            operation(BinaryOperation.EQUAL, divisor, library.trees.integer(-1)),
            byMinusOne,
            operation(operator, dividend, divisor)));
  }

  private BoundExpression call(Tree.Call call) {
    Typed header = context.names().meaning(call);
    Function callee = context.symbols().functions.get(header);
    int given = call.arguments().size();
    boolean fits = callee != null && callee.parameters().size() == given;
    if (callee != null && !fits) {
      int needed = callee.parameters().size();
      String takes = needed + (needed == 1 ? " argument" : " arguments");
      Diagnostic error = AniMessage.ARGUMENT_COUNT.at(call.span(), call.name(), takes, given);
      report(error.withNote(callee.span(), "it is declared here"));
    }
    List<BoundExpression> arguments = new ArrayList<>();
    for (int i = 0; i < given; i++) {
      Type type = callee != null && fits ? callee.parameters().get(i) : PseudoType.ERROR;
      arguments.add(bindAs(type, call.arguments().get(i)));
    }
    return callee != null && fits ? new BoundExpression.Call(callee, null, arguments) : ERROR;
  }

  /** Checks that the operand of a logical operator is a bool, and that of any other a number. */
  private boolean fits(Value source, BoundExpression operand, boolean logical) {
    if (!operand.type().isError() && (operand.type() == library.boolType) != logical) {
      report(
          AniMessage.WRONG_OPERAND.at(
              source.span(), logical ? "a 'bool'" : "a number", operand.type()));
      return false;
    }
    return !operand.type().isError();
  }

  private BoundExpression operation(
      BinaryOperation operator, BoundExpression left, BoundExpression right) {
    return new BoundExpression.Binary(
        operator.isComparison() ? library.boolType : left.type(), operator, left, right);
  }

  private BoundExpression toDouble(BoundExpression number) {
    return number.type() == library.doubleType
        ? number
        : new BoundExpression.Convert(
            library.doubleType, BoundExpression.Convert.Kind.NUMERIC, number);
  }

  private BoundExpression report(Diagnostic error) {
    context.diagnostics().add(error);
    return ERROR;
  }
}
