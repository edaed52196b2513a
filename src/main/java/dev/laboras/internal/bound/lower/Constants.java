package dev.laboras.internal.bound.lower;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.bound.BinaryOperation;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Binary;
import dev.laboras.internal.bound.BoundExpression.Concat;
import dev.laboras.internal.bound.BoundExpression.Conditional;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.bound.BoundExpression.Convert;
import dev.laboras.internal.bound.BoundExpression.Unary;
import dev.laboras.internal.bound.UnaryOperation;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.Type;
import org.jspecify.annotations.Nullable;

/**
 * Computes the value of a constant, so that it needs no storage and other languages can use it.
 * What a runtime must decide stays unknown: a division that throws, and a real made an integer.
 */
public final class Constants {
  /** A constant may be twice as long as the one before it, so longer texts are left to run time. */
  private static final int LONGEST_TEXT = 10_000;

  private Constants() {}

  /** Returns the expression's value if that is known, and else the expression. */
  public static BoundExpression fold(BoundExpression expression) {
    Object value = valueOf(expression);
    return value == null ? expression : new Constant(expression.type(), value);
  }

  private static @Nullable Object valueOf(BoundExpression expression) {
    if (expression instanceof Constant constant) {
      return constant.value();
    }
    if (expression instanceof Concat) {
      StringBuilder text = new StringBuilder();
      return join(expression, text) ? text.toString() : null;
    }
    if (expression instanceof Conditional choice) {
      return valueOf(choice.condition()) instanceof Boolean truth
          ? valueOf(truth ? choice.then() : choice.otherwise())
          : null;
    }
    Object value = null;
    if (expression instanceof Unary unary) {
      value = unary(unary);
    } else if (expression instanceof Binary binary) {
      value = binary(binary);
    } else if (expression instanceof Convert convert && convert.kind() == Convert.Kind.NUMERIC) {
      value = valueOf(convert.operand());
      if (value instanceof Long number
          && number < 0
          && storage(convert.operand().type()) == Primitive.UINT64
          && storage(convert.type()).isReal()) {
        return null;
      }
    }
    return value instanceof Number number ? fit(number, storage(expression.type())) : value;
  }

  /** Cuts or rounds a number to what the type holds. */
  private static @Nullable Object fit(Number number, Primitive type) {
    if (type.isReal()) {
      return type == Primitive.FLOAT ? number.floatValue() : number.doubleValue();
    }
    return number instanceof Long whole ? type.wrap(whole) : null;
  }

  private static boolean join(BoundExpression part, StringBuilder text) {
    if (part instanceof Concat concat) {
      return join(concat.left(), text) && join(concat.right(), text);
    }
    Object value = valueOf(part);
    text.append(value);
    return value instanceof String && text.length() <= LONGEST_TEXT;
  }

  private static @Nullable Object unary(Unary unary) {
    Object operand = valueOf(unary.operand());
    if (operand instanceof Long number) {
      return unary.operation() == UnaryOperation.NEGATE ? -number : ~number;
    }
    if (operand instanceof Double number) {
      return -number;
    }
    return operand instanceof Boolean truth ? !truth : null;
  }

  private static @Nullable Object binary(Binary binary) {
    Object left = valueOf(binary.left());
    Object right = left == null ? null : valueOf(binary.right());
    if (left instanceof Long a && right instanceof Long b) {
      return onIntegers(binary.operation(), a, b, storage(binary.left().type()));
    }
    if (left instanceof Double a && right instanceof Double b) {
      return onReals(binary.operation(), a, b);
    }
    if (left instanceof Boolean a && right instanceof Boolean b) {
      return switch (binary.operation()) {
        case AND, AND_ALSO -> a && b;
        case OR, OR_ELSE -> a || b;
        case EQUAL -> a.equals(b);
        default -> !a.equals(b);
      };
    }
    return null;
  }

  private static @Nullable Object onIntegers(
      BinaryOperation operation, long a, long b, Primitive type) {
    boolean signed = type.isSigned();
    boolean mayThrow = b == 0 || (signed && b == -1);
    long count = b & (type.bits() - 1);
    return switch (operation) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> mayThrow ? null : signed ? a / b : Long.divideUnsigned(a, b);
      case REMAINDER -> mayThrow ? null : signed ? a % b : Long.remainderUnsigned(a, b);
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case SHIFT_LEFT -> a << count;
      case SHIFT_RIGHT -> signed ? a >> count : a >>> count;
      default -> onReals(operation, signed ? Long.compare(a, b) : Long.compareUnsigned(a, b), 0);
    };
  }

  private static @Nullable Object onReals(BinaryOperation operation, double a, double b) {
    return switch (operation) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case EQUAL -> a == b;
      case NOT_EQUAL -> a != b;
      case LESS -> a < b;
      case LESS_OR_EQUAL -> a <= b;
      case GREATER -> a > b;
      case GREATER_OR_EQUAL -> a >= b;
      default -> null;
    };
  }

  private static Primitive storage(Type type) {
    return requireNonNull(type.storage());
  }
}
