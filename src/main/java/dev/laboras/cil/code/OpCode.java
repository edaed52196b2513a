package dev.laboras.cil.code;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Every opcode of ECMA-335 partition III, with its operand, stack effect and control flow. */
public enum OpCode {
  NOP(0x00, OperandKind.NONE, 0, 0),
  BREAK(0x01, OperandKind.NONE, 0, 0),
  LDARG_0(0x02, OperandKind.NONE, 0, 1),
  LDARG_1(0x03, OperandKind.NONE, 0, 1),
  LDARG_2(0x04, OperandKind.NONE, 0, 1),
  LDARG_3(0x05, OperandKind.NONE, 0, 1),
  LDLOC_0(0x06, OperandKind.NONE, 0, 1),
  LDLOC_1(0x07, OperandKind.NONE, 0, 1),
  LDLOC_2(0x08, OperandKind.NONE, 0, 1),
  LDLOC_3(0x09, OperandKind.NONE, 0, 1),
  STLOC_0(0x0A, OperandKind.NONE, 1, 0),
  STLOC_1(0x0B, OperandKind.NONE, 1, 0),
  STLOC_2(0x0C, OperandKind.NONE, 1, 0),
  STLOC_3(0x0D, OperandKind.NONE, 1, 0),
  LDARG_S(0x0E, OperandKind.SHORT_VARIABLE, 0, 1),
  LDARGA_S(0x0F, OperandKind.SHORT_VARIABLE, 0, 1),
  STARG_S(0x10, OperandKind.SHORT_VARIABLE, 1, 0),
  LDLOC_S(0x11, OperandKind.SHORT_VARIABLE, 0, 1),
  LDLOCA_S(0x12, OperandKind.SHORT_VARIABLE, 0, 1),
  STLOC_S(0x13, OperandKind.SHORT_VARIABLE, 1, 0),
  LDNULL(0x14, OperandKind.NONE, 0, 1),
  LDC_I4_M1(0x15, OperandKind.NONE, 0, 1),
  LDC_I4_0(0x16, OperandKind.NONE, 0, 1),
  LDC_I4_1(0x17, OperandKind.NONE, 0, 1),
  LDC_I4_2(0x18, OperandKind.NONE, 0, 1),
  LDC_I4_3(0x19, OperandKind.NONE, 0, 1),
  LDC_I4_4(0x1A, OperandKind.NONE, 0, 1),
  LDC_I4_5(0x1B, OperandKind.NONE, 0, 1),
  LDC_I4_6(0x1C, OperandKind.NONE, 0, 1),
  LDC_I4_7(0x1D, OperandKind.NONE, 0, 1),
  LDC_I4_8(0x1E, OperandKind.NONE, 0, 1),
  LDC_I4_S(0x1F, OperandKind.INT8, 0, 1),
  LDC_I4(0x20, OperandKind.INT32, 0, 1),
  LDC_I8(0x21, OperandKind.INT64, 0, 1),
  LDC_R4(0x22, OperandKind.FLOAT32, 0, 1),
  LDC_R8(0x23, OperandKind.FLOAT64, 0, 1),
  DUP(0x25, OperandKind.NONE, 1, 2),
  POP(0x26, OperandKind.NONE, 1, 0),
  JMP(0x27, OperandKind.METHOD, 0, 0, Flow.END),
  CALL(0x28, OperandKind.METHOD, OpCode.VARIES, OpCode.VARIES),
  CALLI(0x29, OperandKind.SIGNATURE, OpCode.VARIES, OpCode.VARIES),
  RET(0x2A, OperandKind.NONE, OpCode.VARIES, 0, Flow.END),
  BR_S(0x2B, OperandKind.SHORT_BRANCH, 0, 0, Flow.JUMP),
  BRFALSE_S(0x2C, OperandKind.SHORT_BRANCH, 1, 0, Flow.FORK),
  BRTRUE_S(0x2D, OperandKind.SHORT_BRANCH, 1, 0, Flow.FORK),
  BEQ_S(0x2E, OperandKind.SHORT_BRANCH, 2, 0, Flow.FORK),
  BGE_S(0x2F, OperandKind.SHORT_BRANCH, 2, 0, Flow.FORK),
  BGT_S(0x30, OperandKind.SHORT_BRANCH, 2, 0, Flow.FORK),
  BLE_S(0x31, OperandKind.SHORT_BRANCH, 2, 0, Flow.FORK),
  BLT_S(0x32, OperandKind.SHORT_BRANCH, 2, 0, Flow.FORK),
  BNE_UN_S(0x33, OperandKind.SHORT_BRANCH, 2, 0, Flow.FORK),
  BGE_UN_S(0x34, OperandKind.SHORT_BRANCH, 2, 0, Flow.FORK),
  BGT_UN_S(0x35, OperandKind.SHORT_BRANCH, 2, 0, Flow.FORK),
  BLE_UN_S(0x36, OperandKind.SHORT_BRANCH, 2, 0, Flow.FORK),
  BLT_UN_S(0x37, OperandKind.SHORT_BRANCH, 2, 0, Flow.FORK),
  BR(0x38, OperandKind.BRANCH, 0, 0, Flow.JUMP),
  BRFALSE(0x39, OperandKind.BRANCH, 1, 0, Flow.FORK),
  BRTRUE(0x3A, OperandKind.BRANCH, 1, 0, Flow.FORK),
  BEQ(0x3B, OperandKind.BRANCH, 2, 0, Flow.FORK),
  BGE(0x3C, OperandKind.BRANCH, 2, 0, Flow.FORK),
  BGT(0x3D, OperandKind.BRANCH, 2, 0, Flow.FORK),
  BLE(0x3E, OperandKind.BRANCH, 2, 0, Flow.FORK),
  BLT(0x3F, OperandKind.BRANCH, 2, 0, Flow.FORK),
  BNE_UN(0x40, OperandKind.BRANCH, 2, 0, Flow.FORK),
  BGE_UN(0x41, OperandKind.BRANCH, 2, 0, Flow.FORK),
  BGT_UN(0x42, OperandKind.BRANCH, 2, 0, Flow.FORK),
  BLE_UN(0x43, OperandKind.BRANCH, 2, 0, Flow.FORK),
  BLT_UN(0x44, OperandKind.BRANCH, 2, 0, Flow.FORK),
  SWITCH(0x45, OperandKind.SWITCH, 1, 0, Flow.FORK),
  LDIND_I1(0x46, OperandKind.NONE, 1, 1),
  LDIND_U1(0x47, OperandKind.NONE, 1, 1),
  LDIND_I2(0x48, OperandKind.NONE, 1, 1),
  LDIND_U2(0x49, OperandKind.NONE, 1, 1),
  LDIND_I4(0x4A, OperandKind.NONE, 1, 1),
  LDIND_U4(0x4B, OperandKind.NONE, 1, 1),
  LDIND_I8(0x4C, OperandKind.NONE, 1, 1),
  LDIND_I(0x4D, OperandKind.NONE, 1, 1),
  LDIND_R4(0x4E, OperandKind.NONE, 1, 1),
  LDIND_R8(0x4F, OperandKind.NONE, 1, 1),
  LDIND_REF(0x50, OperandKind.NONE, 1, 1),
  STIND_REF(0x51, OperandKind.NONE, 2, 0),
  STIND_I1(0x52, OperandKind.NONE, 2, 0),
  STIND_I2(0x53, OperandKind.NONE, 2, 0),
  STIND_I4(0x54, OperandKind.NONE, 2, 0),
  STIND_I8(0x55, OperandKind.NONE, 2, 0),
  STIND_R4(0x56, OperandKind.NONE, 2, 0),
  STIND_R8(0x57, OperandKind.NONE, 2, 0),
  ADD(0x58, OperandKind.NONE, 2, 1),
  SUB(0x59, OperandKind.NONE, 2, 1),
  MUL(0x5A, OperandKind.NONE, 2, 1),
  DIV(0x5B, OperandKind.NONE, 2, 1),
  DIV_UN(0x5C, OperandKind.NONE, 2, 1),
  REM(0x5D, OperandKind.NONE, 2, 1),
  REM_UN(0x5E, OperandKind.NONE, 2, 1),
  AND(0x5F, OperandKind.NONE, 2, 1),
  OR(0x60, OperandKind.NONE, 2, 1),
  XOR(0x61, OperandKind.NONE, 2, 1),
  SHL(0x62, OperandKind.NONE, 2, 1),
  SHR(0x63, OperandKind.NONE, 2, 1),
  SHR_UN(0x64, OperandKind.NONE, 2, 1),
  NEG(0x65, OperandKind.NONE, 1, 1),
  NOT(0x66, OperandKind.NONE, 1, 1),
  CONV_I1(0x67, OperandKind.NONE, 1, 1),
  CONV_I2(0x68, OperandKind.NONE, 1, 1),
  CONV_I4(0x69, OperandKind.NONE, 1, 1),
  CONV_I8(0x6A, OperandKind.NONE, 1, 1),
  CONV_R4(0x6B, OperandKind.NONE, 1, 1),
  CONV_R8(0x6C, OperandKind.NONE, 1, 1),
  CONV_U4(0x6D, OperandKind.NONE, 1, 1),
  CONV_U8(0x6E, OperandKind.NONE, 1, 1),
  CALLVIRT(0x6F, OperandKind.METHOD, OpCode.VARIES, OpCode.VARIES),
  CPOBJ(0x70, OperandKind.TYPE, 2, 0),
  LDOBJ(0x71, OperandKind.TYPE, 1, 1),
  LDSTR(0x72, OperandKind.STRING, 0, 1),
  NEWOBJ(0x73, OperandKind.METHOD, OpCode.VARIES, 1),
  CASTCLASS(0x74, OperandKind.TYPE, 1, 1),
  ISINST(0x75, OperandKind.TYPE, 1, 1),
  CONV_R_UN(0x76, OperandKind.NONE, 1, 1),
  UNBOX(0x79, OperandKind.TYPE, 1, 1),
  THROW(0x7A, OperandKind.NONE, 1, 0, Flow.END),
  LDFLD(0x7B, OperandKind.FIELD, 1, 1),
  LDFLDA(0x7C, OperandKind.FIELD, 1, 1),
  STFLD(0x7D, OperandKind.FIELD, 2, 0),
  LDSFLD(0x7E, OperandKind.FIELD, 0, 1),
  LDSFLDA(0x7F, OperandKind.FIELD, 0, 1),
  STSFLD(0x80, OperandKind.FIELD, 1, 0),
  STOBJ(0x81, OperandKind.TYPE, 2, 0),
  CONV_OVF_I1_UN(0x82, OperandKind.NONE, 1, 1),
  CONV_OVF_I2_UN(0x83, OperandKind.NONE, 1, 1),
  CONV_OVF_I4_UN(0x84, OperandKind.NONE, 1, 1),
  CONV_OVF_I8_UN(0x85, OperandKind.NONE, 1, 1),
  CONV_OVF_U1_UN(0x86, OperandKind.NONE, 1, 1),
  CONV_OVF_U2_UN(0x87, OperandKind.NONE, 1, 1),
  CONV_OVF_U4_UN(0x88, OperandKind.NONE, 1, 1),
  CONV_OVF_U8_UN(0x89, OperandKind.NONE, 1, 1),
  CONV_OVF_I_UN(0x8A, OperandKind.NONE, 1, 1),
  CONV_OVF_U_UN(0x8B, OperandKind.NONE, 1, 1),
  BOX(0x8C, OperandKind.TYPE, 1, 1),
  NEWARR(0x8D, OperandKind.TYPE, 1, 1),
  LDLEN(0x8E, OperandKind.NONE, 1, 1),
  LDELEMA(0x8F, OperandKind.TYPE, 2, 1),
  LDELEM_I1(0x90, OperandKind.NONE, 2, 1),
  LDELEM_U1(0x91, OperandKind.NONE, 2, 1),
  LDELEM_I2(0x92, OperandKind.NONE, 2, 1),
  LDELEM_U2(0x93, OperandKind.NONE, 2, 1),
  LDELEM_I4(0x94, OperandKind.NONE, 2, 1),
  LDELEM_U4(0x95, OperandKind.NONE, 2, 1),
  LDELEM_I8(0x96, OperandKind.NONE, 2, 1),
  LDELEM_I(0x97, OperandKind.NONE, 2, 1),
  LDELEM_R4(0x98, OperandKind.NONE, 2, 1),
  LDELEM_R8(0x99, OperandKind.NONE, 2, 1),
  LDELEM_REF(0x9A, OperandKind.NONE, 2, 1),
  STELEM_I(0x9B, OperandKind.NONE, 3, 0),
  STELEM_I1(0x9C, OperandKind.NONE, 3, 0),
  STELEM_I2(0x9D, OperandKind.NONE, 3, 0),
  STELEM_I4(0x9E, OperandKind.NONE, 3, 0),
  STELEM_I8(0x9F, OperandKind.NONE, 3, 0),
  STELEM_R4(0xA0, OperandKind.NONE, 3, 0),
  STELEM_R8(0xA1, OperandKind.NONE, 3, 0),
  STELEM_REF(0xA2, OperandKind.NONE, 3, 0),
  LDELEM(0xA3, OperandKind.TYPE, 2, 1),
  STELEM(0xA4, OperandKind.TYPE, 3, 0),
  UNBOX_ANY(0xA5, OperandKind.TYPE, 1, 1),
  CONV_OVF_I1(0xB3, OperandKind.NONE, 1, 1),
  CONV_OVF_U1(0xB4, OperandKind.NONE, 1, 1),
  CONV_OVF_I2(0xB5, OperandKind.NONE, 1, 1),
  CONV_OVF_U2(0xB6, OperandKind.NONE, 1, 1),
  CONV_OVF_I4(0xB7, OperandKind.NONE, 1, 1),
  CONV_OVF_U4(0xB8, OperandKind.NONE, 1, 1),
  CONV_OVF_I8(0xB9, OperandKind.NONE, 1, 1),
  CONV_OVF_U8(0xBA, OperandKind.NONE, 1, 1),
  REFANYVAL(0xC2, OperandKind.TYPE, 1, 1),
  CKFINITE(0xC3, OperandKind.NONE, 1, 1),
  MKREFANY(0xC6, OperandKind.TYPE, 1, 1),
  LDTOKEN(0xD0, OperandKind.TOKEN, 0, 1),
  CONV_U2(0xD1, OperandKind.NONE, 1, 1),
  CONV_U1(0xD2, OperandKind.NONE, 1, 1),
  CONV_I(0xD3, OperandKind.NONE, 1, 1),
  CONV_OVF_I(0xD4, OperandKind.NONE, 1, 1),
  CONV_OVF_U(0xD5, OperandKind.NONE, 1, 1),
  ADD_OVF(0xD6, OperandKind.NONE, 2, 1),
  ADD_OVF_UN(0xD7, OperandKind.NONE, 2, 1),
  MUL_OVF(0xD8, OperandKind.NONE, 2, 1),
  MUL_OVF_UN(0xD9, OperandKind.NONE, 2, 1),
  SUB_OVF(0xDA, OperandKind.NONE, 2, 1),
  SUB_OVF_UN(0xDB, OperandKind.NONE, 2, 1),
  ENDFINALLY(0xDC, OperandKind.NONE, 0, 0, Flow.END),
  LEAVE(0xDD, OperandKind.BRANCH, 0, 0, Flow.JUMP),
  LEAVE_S(0xDE, OperandKind.SHORT_BRANCH, 0, 0, Flow.JUMP),
  STIND_I(0xDF, OperandKind.NONE, 2, 0),
  CONV_U(0xE0, OperandKind.NONE, 1, 1),
  ARGLIST(0xFE00, OperandKind.NONE, 0, 1),
  CEQ(0xFE01, OperandKind.NONE, 2, 1),
  CGT(0xFE02, OperandKind.NONE, 2, 1),
  CGT_UN(0xFE03, OperandKind.NONE, 2, 1),
  CLT(0xFE04, OperandKind.NONE, 2, 1),
  CLT_UN(0xFE05, OperandKind.NONE, 2, 1),
  LDFTN(0xFE06, OperandKind.METHOD, 0, 1),
  LDVIRTFTN(0xFE07, OperandKind.METHOD, 1, 1),
  LDARG(0xFE09, OperandKind.VARIABLE, 0, 1),
  LDARGA(0xFE0A, OperandKind.VARIABLE, 0, 1),
  STARG(0xFE0B, OperandKind.VARIABLE, 1, 0),
  LDLOC(0xFE0C, OperandKind.VARIABLE, 0, 1),
  LDLOCA(0xFE0D, OperandKind.VARIABLE, 0, 1),
  STLOC(0xFE0E, OperandKind.VARIABLE, 1, 0),
  LOCALLOC(0xFE0F, OperandKind.NONE, 1, 1),
  ENDFILTER(0xFE11, OperandKind.NONE, 1, 0, Flow.END),
  UNALIGNED(0xFE12, OperandKind.UINT8, 0, 0, Flow.PREFIX),
  VOLATILE(0xFE13, OperandKind.NONE, 0, 0, Flow.PREFIX),
  TAIL(0xFE14, OperandKind.NONE, 0, 0, Flow.PREFIX),
  INITOBJ(0xFE15, OperandKind.TYPE, 1, 0),
  CONSTRAINED(0xFE16, OperandKind.TYPE, 0, 0, Flow.PREFIX),
  CPBLK(0xFE17, OperandKind.NONE, 3, 0),
  INITBLK(0xFE18, OperandKind.NONE, 3, 0),
  NO(0xFE19, OperandKind.UINT8, 0, 0, Flow.PREFIX),
  RETHROW(0xFE1A, OperandKind.NONE, 0, 0, Flow.END),
  SIZEOF(0xFE1C, OperandKind.TYPE, 0, 1),
  REFANYTYPE(0xFE1D, OperandKind.NONE, 1, 1),
  READONLY(0xFE1E, OperandKind.NONE, 0, 0, Flow.PREFIX);

  /** What {@link #pops} and {@link #pushes} return when a signature decides. */
  public static final int VARIES = -1;

  /** Where control goes after an instruction. */
  public enum Flow {
    /** To the next instruction. */
    NEXT,
    /** To the next instruction, which this one modifies. */
    PREFIX,
    /** To a target or to the next instruction. */
    FORK,
    /** To a target. */
    JUMP,
    /** Out of the method or the handler. */
    END
  }

  /** The value with its two bytes folded, to index the tables of this package. */
  final int slot;

  private final int value;
  private final OperandKind operandKind;
  private final int size;
  private final int pops;
  private final int pushes;
  private final Flow flow;

  OpCode(int value, OperandKind operandKind, int pops, int pushes) {
    this(value, operandKind, pops, pushes, Flow.NEXT);
  }

  OpCode(int value, OperandKind operandKind, int pops, int pushes, Flow flow) {
    this.value = value;
    this.slot = slot(value);
    this.operandKind = operandKind;
    this.size = (value > 0xFF ? 2 : 1) + operandKind.size();
    this.pops = pops;
    this.pushes = pushes;
    this.flow = flow;
  }

  static int slot(int value) {
    return value > 0xFF ? 0x100 | (value & 0xFF) : value;
  }

  /** Returns the opcode with this value, or null. */
  public static @Nullable OpCode ofValue(int value) {
    return OpCodeForms.ofValue(value);
  }

  /** Returns the byte of the opcode, or its two bytes as {@code 0xFEnn}. */
  public int value() {
    return value;
  }

  /** Returns what follows the opcode in the file. */
  public OperandKind operandKind() {
    return operandKind;
  }

  /** Returns the bytes that the opcode and its operand take, a switch's targets aside. */
  public int size() {
    return size;
  }

  /** Returns how many values the instruction takes from the stack, or {@link #VARIES}. */
  public int pops() {
    return pops;
  }

  /** Returns how many values the instruction leaves on the stack, or {@link #VARIES}. */
  public int pushes() {
    return pushes;
  }

  /** Returns where control goes next. */
  public Flow flow() {
    return flow;
  }

  /** Returns whether control may reach the next instruction. */
  public boolean fallsThrough() {
    return flow != Flow.JUMP && flow != Flow.END;
  }

  /** Returns the form that takes any operand: {@code BR} for {@code BR_S}; often this one. */
  public OpCode general() {
    return OpCodeForms.general(this);
  }

  OpCode taking(OperandKind one, OperandKind other) {
    if (operandKind != one && operandKind != other) {
      throw new IllegalArgumentException(this + " does not take this kind of operand");
    }
    return this;
  }

  /** Returns the ILAsm mnemonic. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '.') + (flow == Flow.PREFIX ? "." : "");
  }
}
