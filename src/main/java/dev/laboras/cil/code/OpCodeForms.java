package dev.laboras.cil.code;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How the general, short and operand-free forms of opcodes relate. */
final class OpCodeForms {
  static final int SLOTS = 0x200;

  private static final OpCode[] ALL = new OpCode[SLOTS];
  private static final OpCode[] GENERAL = new OpCode[SLOTS];
  private static final OpCode[] SHORT = new OpCode[SLOTS];

  static {
    for (OpCode opCode : OpCode.values()) {
      ALL[opCode.slot] = opCode;
      GENERAL[opCode.slot] = opCode;
      SHORT[opCode.slot] = opCode;
    }
    pair(OpCode.LDARG_S, OpCode.STLOC_S, OpCode.LDARG);
    pair(OpCode.BR_S, OpCode.BLT_UN_S, OpCode.BR);
    pair(OpCode.LEAVE_S, OpCode.LEAVE_S, OpCode.LEAVE);
    pair(OpCode.LDC_I4_S, OpCode.LDC_I4_S, OpCode.LDC_I4);
    imply(OpCode.LDARG_0, OpCode.LDARG_3, OpCode.LDARG);
    imply(OpCode.LDLOC_0, OpCode.LDLOC_3, OpCode.LDLOC);
    imply(OpCode.STLOC_0, OpCode.STLOC_3, OpCode.STLOC);
    imply(OpCode.LDC_I4_M1, OpCode.LDC_I4_8, OpCode.LDC_I4);
  }

  private OpCodeForms() {}

  private static void pair(OpCode firstShort, OpCode lastShort, OpCode firstGeneral) {
    for (int i = firstShort.slot, j = firstGeneral.slot; i <= lastShort.slot; i++) {
      GENERAL[i] = ALL[j];
      SHORT[j++] = ALL[i];
    }
  }

  private static void imply(OpCode first, OpCode last, OpCode general) {
    Arrays.fill(GENERAL, first.slot, last.slot + 1, general);
  }

  static @Nullable OpCode ofValue(int value) {
    return value >> 8 == 0 || value >> 8 == 0xFE ? ALL[OpCode.slot(value)] : null;
  }

  static OpCode general(OpCode opCode) {
    return GENERAL[opCode.slot];
  }

  static OpCode shortForm(OpCode opCode) {
    return SHORT[opCode.slot];
  }

  static OpCode shortest(OpCode opCode, int operand) {
    OpCode general = general(opCode);
    OpCode zero = zeroForm(general);
    if (zero != null && operand >= -1 && operand <= 8) {
      OpCode implied = ALL[zero.slot + operand];
      if (general(implied) == general) {
        return implied;
      }
    }
    return holds(shortForm(general), operand) ? shortForm(general) : general;
  }

  static boolean impliesOperand(OpCode opCode) {
    return opCode.operandKind() == OperandKind.NONE && general(opCode) != opCode;
  }

  static int impliedOperand(OpCode opCode) {
    return opCode.slot - requireNonNull(zeroForm(general(opCode))).slot;
  }

  /** A variable's index may be too big here: the writer reports that as a limit of the format. */
  static boolean holds(OpCode encoding, int operand) {
    return switch (encoding.operandKind()) {
      case NONE -> impliesOperand(encoding) && impliedOperand(encoding) == operand;
      case SHORT_VARIABLE, UINT8 -> operand >>> 8 == 0;
      case VARIABLE -> operand >= 0;
      case INT8 -> operand == (byte) operand;
      case INT32 -> true;
      default -> false;
    };
  }

  private static @Nullable OpCode zeroForm(OpCode general) {
    return switch (general) {
      case LDARG -> OpCode.LDARG_0;
      case LDLOC -> OpCode.LDLOC_0;
      case STLOC -> OpCode.STLOC_0;
      case LDC_I4 -> OpCode.LDC_I4_0;
      default -> null;
    };
  }
}
