package dev.laboras.cil.code;

import org.jspecify.annotations.Nullable;

/** The single instances of instructions that have no operand, or a small one. */
final class SharedInstructions {
  private static final int SMALL = 64;
  private static final @Nullable Instruction[] BARE = new Instruction[OpCodeForms.SLOTS];
  private static final Instruction[] @Nullable [] BY_OPERAND = new Instruction[OpCodeForms.SLOTS][];

  static {
    for (OpCode opCode : OpCode.values()) {
      OperandKind kind = opCode.operandKind();
      if (OpCodeForms.impliesOperand(opCode)) {
        BARE[opCode.slot] = create(opCode, OpCodeForms.impliedOperand(opCode));
      } else if (kind == OperandKind.NONE) {
        BARE[opCode.slot] = new Instruction.Simple(opCode);
      } else if (kind == OperandKind.SHORT_VARIABLE || kind == OperandKind.INT8) {
        Instruction[] small = new Instruction[SMALL];
        for (int operand = 0; operand < SMALL; operand++) {
          small[operand] = create(opCode, operand);
        }
        BY_OPERAND[opCode.slot] = small;
      }
    }
  }

  private SharedInstructions() {}

  static Instruction bare(OpCode opCode) {
    Instruction shared = BARE[opCode.slot];
    if (shared == null) {
      throw new IllegalArgumentException(opCode + " needs an operand");
    }
    return shared;
  }

  static Instruction withOperand(OpCode encoding, int operand) {
    if (encoding.operandKind() == OperandKind.NONE) {
      return bare(encoding);
    }
    Instruction[] small = BY_OPERAND[encoding.slot];
    return small != null && operand >= 0 && operand < SMALL
        ? small[operand]
        : create(encoding, operand);
  }

  private static Instruction create(OpCode encoding, int operand) {
    if (encoding.general() == OpCode.LDC_I4) {
      return new Instruction.Int32(encoding, operand);
    }
    return encoding.flow() == OpCode.Flow.PREFIX
        ? new Instruction.Prefix(encoding, operand)
        : new Instruction.Variable(encoding, operand);
  }
}
