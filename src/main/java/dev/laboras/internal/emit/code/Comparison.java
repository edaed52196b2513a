package dev.laboras.internal.emit.code;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.internal.bound.BinaryOperation;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.Type;
import org.jspecify.annotations.Nullable;

/**
 * The instructions for each comparison. A {@code .un} form is unsigned for integers, and for reals
 * also true of a NaN, which is what the opposite of an ordering needs.
 */
enum Comparison {
  EQUAL(OpCode.BEQ, OpCode.BEQ, OpCode.CEQ, OpCode.CEQ),
  NOT_EQUAL(OpCode.BNE_UN, OpCode.BNE_UN, null, null),
  LESS(OpCode.BLT, OpCode.BLT_UN, OpCode.CLT, OpCode.CLT_UN),
  LESS_OR_EQUAL(OpCode.BLE, OpCode.BLE_UN, null, null),
  GREATER(OpCode.BGT, OpCode.BGT_UN, OpCode.CGT, OpCode.CGT_UN),
  GREATER_OR_EQUAL(OpCode.BGE, OpCode.BGE_UN, null, null);

  private final OpCode branch;
  private final OpCode branchUn;
  private final @Nullable OpCode compute;
  private final @Nullable OpCode computeUn;

  Comparison(OpCode branch, OpCode branchUn, @Nullable OpCode compute, @Nullable OpCode computeUn) {
    this.branch = branch;
    this.branchUn = branchUn;
    this.compute = compute;
    this.computeUn = computeUn;
  }

  static Comparison of(BinaryOperation operation) {
    return switch (operation) {
      case EQUAL -> EQUAL;
      case NOT_EQUAL -> NOT_EQUAL;
      case LESS -> LESS;
      case LESS_OR_EQUAL -> LESS_OR_EQUAL;
      case GREATER -> GREATER;
      case GREATER_OR_EQUAL -> GREATER_OR_EQUAL;
      default -> throw new IllegalArgumentException(operation + " compares nothing");
    };
  }

  private Comparison opposite() {
    return switch (this) {
      case EQUAL -> NOT_EQUAL;
      case NOT_EQUAL -> EQUAL;
      case LESS -> GREATER_OR_EQUAL;
      case LESS_OR_EQUAL -> GREATER;
      case GREATER -> LESS_OR_EQUAL;
      case GREATER_OR_EQUAL -> LESS;
    };
  }

  /** The branch that is taken when the comparison comes out as {@code sense}. */
  OpCode branch(Type operands, boolean sense) {
    Comparison tested = sense ? this : opposite();
    return needsUn(operands, sense) ? tested.branchUn : tested.branch;
  }

  /** Replaces the two operands with whether the comparison comes out as {@code sense}. */
  void compute(MethodBody body, Type operands, boolean sense) {
    boolean direct = compute != null;
    Comparison computed = direct ? this : opposite();
    body.add(requireNonNull(needsUn(operands, direct) ? computed.computeUn : computed.compute));
    if (direct != sense) {
      body.add(Instruction.ldc(0)).add(OpCode.CEQ);
    }
  }

  private static boolean needsUn(Type operands, boolean sense) {
    Primitive storage = operands.storage();
    return storage != null && (storage.isReal() ? !sense : !storage.isSigned());
  }
}
