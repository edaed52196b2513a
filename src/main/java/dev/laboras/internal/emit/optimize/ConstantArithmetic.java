package dev.laboras.internal.emit.optimize;

import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.OpCode;
import org.jspecify.annotations.Nullable;

/**
 * What instructions compute from constants. The result is null wherever the run time must decide:
 * for a division that throws, a real out of an integer's range, and the bits of a NaN.
 */
final class ConstantArithmetic {
  private ConstantArithmetic() {}

  static boolean isZero(Instruction constant) {
    return signed(constant) == 0;
  }

  static @Nullable Instruction unary(OpCode opCode, Instruction operand) {
    if (isReal(operand)) {
      return unaryOnReal(opCode, operand);
    }
    long value = signed(operand);
    return switch (opCode) {
      case NEG -> integerLike(operand, -value);
      case NOT -> integerLike(operand, ~value);
      case CONV_R4 -> Instruction.ldc((float) value);
      case CONV_R8 -> Instruction.ldc((double) value);
      case CONV_R_UN -> Instruction.ldc(unsignedToDouble(unsigned(operand)));
      case CONV_U8 -> Instruction.ldc(unsigned(operand));
      default -> convert(opCode, value);
    };
  }

  private static @Nullable Instruction unaryOnReal(OpCode opCode, Instruction operand) {
    double value = real(operand);
    return switch (opCode) {
      case NEG -> realLike(operand, -value);
      case CONV_R4 -> Instruction.ldc((float) value);
      case CONV_R8 -> Instruction.ldc(value);
      default -> truncate(opCode, value);
    };
  }

  private static @Nullable Instruction truncate(OpCode opCode, double value) {
    long whole = (long) value;
    Instruction result = convert(opCode, whole);
    boolean toUnsigned = opCode == OpCode.CONV_U4 || opCode == OpCode.CONV_U8;
    boolean fits =
        result != null
            && Math.abs(value) < 0x1p63
            && (toUnsigned ? whole >= 0 && unsigned(result) == whole : signed(result) == whole);
    return fits ? result : null;
  }

  private static @Nullable Instruction convert(OpCode opCode, long value) {
    return switch (opCode) {
      case CONV_I1 -> Instruction.ldc((byte) value);
      case CONV_U1 -> Instruction.ldc((int) value & 0xFF);
      case CONV_I2 -> Instruction.ldc((short) value);
      case CONV_U2 -> Instruction.ldc((int) value & 0xFFFF);
      case CONV_I4, CONV_U4 -> Instruction.ldc((int) value);
      case CONV_I8, CONV_U8 -> Instruction.ldc(value);
      default -> null;
    };
  }

  static @Nullable Instruction binary(OpCode opCode, Instruction left, Instruction right) {
    return switch (opCode) {
      case CEQ, CGT, CGT_UN, CLT, CLT_UN -> Instruction.ldc(holds(opCode, left, right) ? 1 : 0);
      case DIV, REM, DIV_UN, REM_UN ->
          isReal(left) ? onReals(opCode, left, right) : divide(opCode, left, right);
      default -> isReal(left) ? onReals(opCode, left, right) : onIntegers(opCode, left, right);
    };
  }

  /** A double is wide enough that rounding its result again gives exactly that of two floats. */
  private static @Nullable Instruction onReals(OpCode opCode, Instruction left, Instruction right) {
    double a = real(left);
    double b = real(right);
    return switch (opCode) {
      case ADD -> realLike(left, a + b);
      case SUB -> realLike(left, a - b);
      case MUL -> realLike(left, a * b);
      case DIV -> realLike(left, a / b);
      case REM -> realLike(left, a % b);
      default -> null;
    };
  }

  /** The generator has masked the count of a shift. */
  private static @Nullable Instruction onIntegers(
      OpCode opCode, Instruction left, Instruction right) {
    long a = signed(left);
    long b = signed(right);
    return switch (opCode) {
      case ADD -> integerLike(left, a + b);
      case SUB -> integerLike(left, a - b);
      case MUL -> integerLike(left, a * b);
      case AND -> integerLike(left, a & b);
      case OR -> integerLike(left, a | b);
      case XOR -> integerLike(left, a ^ b);
      case SHL -> integerLike(left, a << b);
      case SHR -> integerLike(left, a >> b);
      case SHR_UN -> integerLike(left, unsigned(left) >>> b);
      default -> null;
    };
  }

  private static @Nullable Instruction divide(OpCode opCode, Instruction left, Instruction right) {
    long a = signed(left);
    long b = signed(right);
    long least = left instanceof Instruction.Int32 ? Integer.MIN_VALUE : Long.MIN_VALUE;
    boolean overflows = a == least && b == -1 && (opCode == OpCode.DIV || opCode == OpCode.REM);
    if (b == 0 || overflows) {
      return null;
    }
    return integerLike(
        left,
        switch (opCode) {
          case DIV -> a / b;
          case REM -> a % b;
          case DIV_UN -> Long.divideUnsigned(unsigned(left), unsigned(right));
          default -> Long.remainderUnsigned(unsigned(left), unsigned(right));
        });
  }

  /** Whether a comparison, or the condition of a branch on two values, is true. */
  static boolean holds(OpCode opCode, Instruction left, Instruction right) {
    boolean unsignedOrUnordered =
        switch (opCode) {
          case CGT_UN, CLT_UN, BNE_UN, BGE_UN, BGT_UN, BLE_UN, BLT_UN -> true;
          default -> false;
        };
    int order;
    if (!isReal(left)) {
      order =
          unsignedOrUnordered
              ? Long.compareUnsigned(unsigned(left), unsigned(right))
              : Long.compare(signed(left), signed(right));
    } else if (Double.isNaN(real(left)) || Double.isNaN(real(right))) {
      return unsignedOrUnordered;
    } else {
      order = real(left) == real(right) ? 0 : Double.compare(real(left), real(right));
    }
    return switch (opCode) {
      case CEQ, BEQ -> order == 0;
      case BNE_UN -> order != 0;
      case CGT, CGT_UN, BGT, BGT_UN -> order > 0;
      case CLT, CLT_UN, BLT, BLT_UN -> order < 0;
      case BGE, BGE_UN -> order >= 0;
      case BLE, BLE_UN -> order <= 0;
      default -> throw new IllegalArgumentException(opCode + " compares nothing");
    };
  }

  /** Halving keeps the lowest bit, so that the one rounding still sees it. */
  private static double unsignedToDouble(long value) {
    return value >= 0 ? (double) value : 2 * (double) ((value >>> 1) | (value & 1));
  }

  private static boolean isReal(Instruction constant) {
    return constant instanceof Instruction.Float32 || constant instanceof Instruction.Float64;
  }

  private static long signed(Instruction constant) {
    return constant instanceof Instruction.Int32 narrow
        ? narrow.value()
        : ((Instruction.Int64) constant).value();
  }

  private static long unsigned(Instruction constant) {
    return constant instanceof Instruction.Int32 narrow
        ? Integer.toUnsignedLong(narrow.value())
        : signed(constant);
  }

  private static double real(Instruction constant) {
    return constant instanceof Instruction.Float32 narrow
        ? narrow.value()
        : ((Instruction.Float64) constant).value();
  }

  private static Instruction integerLike(Instruction model, long value) {
    return model instanceof Instruction.Int32
        ? Instruction.ldc((int) value)
        : Instruction.ldc(value);
  }

  private static @Nullable Instruction realLike(Instruction model, double value) {
    if (Double.isNaN(value)) {
      return null;
    }
    return model instanceof Instruction.Float32
        ? Instruction.ldc((float) value)
        : Instruction.ldc(value);
  }
}
