package dev.laboras.internal.lang.laboras.bind.code;

import dev.laboras.internal.bound.BinaryOperation;
import dev.laboras.internal.lang.laboras.syntax.BinaryOperator;
import dev.laboras.internal.lang.laboras.syntax.UnaryOperator;
import dev.laboras.internal.types.Primitive;

/** What each of the language's operators is on the machine, and in a library's types. */
@SuppressWarnings("EnumOrdinal") // Tables by ordinal: an EnumMap reflects at start-up.
final class OperatorTable {
  private OperatorTable() {}

  private record Row(BinaryOperation operation, String method) {}

  private static final Row[] BINARY = new Row[BinaryOperator.values().length];

  static {
    row(BinaryOperator.MULTIPLY, BinaryOperation.MULTIPLY, "op_Multiply");
    row(BinaryOperator.DIVIDE, BinaryOperation.DIVIDE, "op_Division");
    row(BinaryOperator.REMAINDER, BinaryOperation.REMAINDER, "op_Modulus");
    row(BinaryOperator.ADD, BinaryOperation.ADD, "op_Addition");
    row(BinaryOperator.SUBTRACT, BinaryOperation.SUBTRACT, "op_Subtraction");
    row(BinaryOperator.SHIFT_LEFT, BinaryOperation.SHIFT_LEFT, "op_LeftShift");
    row(BinaryOperator.SHIFT_RIGHT, BinaryOperation.SHIFT_RIGHT, "op_RightShift");
    row(BinaryOperator.LESS, BinaryOperation.LESS, "op_LessThan");
    row(BinaryOperator.GREATER, BinaryOperation.GREATER, "op_GreaterThan");
    row(BinaryOperator.LESS_OR_EQUAL, BinaryOperation.LESS_OR_EQUAL, "op_LessThanOrEqual");
    row(BinaryOperator.GREATER_OR_EQUAL, BinaryOperation.GREATER_OR_EQUAL, "op_GreaterThanOrEqual");
    row(BinaryOperator.EQUAL, BinaryOperation.EQUAL, "op_Equality");
    row(BinaryOperator.NOT_EQUAL, BinaryOperation.NOT_EQUAL, "op_Inequality");
    row(BinaryOperator.AND, BinaryOperation.AND, "op_BitwiseAnd");
    row(BinaryOperator.XOR, BinaryOperation.XOR, "op_ExclusiveOr");
    row(BinaryOperator.OR, BinaryOperation.OR, "op_BitwiseOr");
    row(BinaryOperator.LOGICAL_AND, BinaryOperation.AND_ALSO, "op_BitwiseAnd");
    row(BinaryOperator.LOGICAL_OR, BinaryOperation.OR_ELSE, "op_BitwiseOr");
  }

  private static void row(BinaryOperator operator, BinaryOperation operation, String method) {
    BINARY[operator.ordinal()] = new Row(operation, method);
  }

  static BinaryOperation operationOf(BinaryOperator operator) {
    return BINARY[operator.ordinal()].operation;
  }

  static String methodOf(BinaryOperator operator) {
    return BINARY[operator.ordinal()].method;
  }

  static String methodOf(UnaryOperator operator) {
    return switch (operator) {
      case NEGATE -> "op_UnaryNegation";
      case NOT -> "op_LogicalNot";
      case COMPLEMENT -> "op_OnesComplement";
      case PRE_INCREMENT, POST_INCREMENT -> "op_Increment";
      case PRE_DECREMENT, POST_DECREMENT -> "op_Decrement";
    };
  }

  /** Whether the operation exists on two operands of this type. */
  static boolean accepts(BinaryOperation operation, Primitive type) {
    return switch (operation) {
      case EQUAL, NOT_EQUAL -> true;
      case AND_ALSO, OR_ELSE -> type == Primitive.BOOL;
      case AND, OR, XOR -> !type.isReal();
      case SHIFT_LEFT, SHIFT_RIGHT -> type.isInteger();
      default -> type.isNumber();
    };
  }
}
