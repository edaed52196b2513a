package dev.laboras.cil.code;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.internal.text.Spelling;
import dev.laboras.cil.member.Field;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.TypeSignature;
import java.util.List;

/**
 * One immutable instruction, which any number of bodies may share.
 *
 * <p>Given the general form of an opcode ({@code LDLOC}, {@code LDC_I4}, {@code BR}), the factories
 * pick the shortest encoding. {@link #opCode} is always the general form, so code that inspects
 * instructions has one case for each meaning; {@link #encoding} is what the file holds.
 */
public abstract sealed class Instruction extends CodeElement {
  private final OpCode encoding;

  private Instruction(OpCode encoding) {
    this.encoding = encoding;
  }

  /** Returns the general form of the opcode: {@code LDLOC} for {@code ldloc.0}. */
  public final OpCode opCode() {
    return encoding.general();
  }

  /** Returns the opcode as it is written, unless it is a short branch that has to be widened. */
  public final OpCode encoding() {
    return encoding;
  }

  /** Returns how many bytes the instruction takes in its {@link #encoding}. */
  public final int size() {
    return encoding == OpCode.SWITCH ? ((Switch) this).tableSize() : encoding.size();
  }

  /** Returns an instruction that has no operand, or whose opcode implies it. */
  public static Instruction of(OpCode opCode) {
    return SharedInstructions.bare(opCode);
  }

  /** Returns the shortest instruction for an index, a 32-bit constant or a prefix's operand. */
  public static Instruction of(OpCode opCode, int operand) {
    return exact(OpCodeForms.shortest(opCode, operand), operand);
  }

  /** Returns a branch, which is short if its target turns out to be near. */
  public static Branch of(OpCode opCode, Label target) {
    return exact(OpCodeForms.shortForm(opCode), target);
  }

  /** Returns an instruction on a type. */
  public static OnType of(OpCode opCode, TypeSignature type) {
    return new OnType(opCode.taking(OperandKind.TYPE, OperandKind.TOKEN), type);
  }

  /** Returns an instruction on a field. */
  public static OnField of(OpCode opCode, Field field) {
    return new OnField(opCode.taking(OperandKind.FIELD, OperandKind.TOKEN), field);
  }

  /** Returns an instruction on a method. */
  public static OnMethod of(OpCode opCode, Method method) {
    return new OnMethod(opCode.taking(OperandKind.METHOD, OperandKind.TOKEN), method);
  }

  /** Returns an instruction with an integer operand in exactly this encoding. */
  public static Instruction exact(OpCode encoding, int operand) {
    if (!OpCodeForms.holds(encoding, operand)) {
      throw new IllegalArgumentException(encoding + " cannot take the operand " + operand);
    }
    return SharedInstructions.withOperand(encoding, operand);
  }

  /** Returns a branch in this encoding; a short one is still widened if it must be. */
  public static Branch exact(OpCode encoding, Label target) {
    return new Branch(encoding.taking(OperandKind.SHORT_BRANCH, OperandKind.BRANCH), target);
  }

  /** Returns the shortest {@code ldc.i4}. */
  public static Instruction ldc(int value) {
    return of(OpCode.LDC_I4, value);
  }

  /** Returns {@code ldc.i8}. */
  public static Int64 ldc(long value) {
    return new Int64(value);
  }

  /** Returns {@code ldc.r4}. */
  public static Float32 ldc(float value) {
    return new Float32(value);
  }

  /** Returns {@code ldc.r8}. */
  public static Float64 ldc(double value) {
    return new Float64(value);
  }

  /** Returns {@code ldstr}. */
  public static Text ldstr(String value) {
    return new Text(value);
  }

  /** Returns {@code switch}. */
  public static Switch switchTo(List<Label> targets) {
    return new Switch(List.copyOf(targets));
  }

  /** Returns {@code calli}. */
  public static IndirectCall calli(MethodSignature signature) {
    return new IndirectCall(signature);
  }

  /** Returns the ILAsm spelling. Only a body gives labels names, so they show as {@code ?}. */
  @Override
  public final String toString() {
    return Spelling.of(this);
  }

  /** An instruction with no operand. There is one instance for each opcode. */
  public static final class Simple extends Instruction {
    Simple(OpCode encoding) {
      super(encoding);
    }
  }

  /** A load, a store or the address of a local or an argument. */
  public static final class Variable extends Instruction {
    private final int index;

    Variable(OpCode encoding, int index) {
      super(encoding);
      this.index = index;
    }

    /** Returns the index; an instance method has {@code this} as argument 0. */
    public int index() {
      return index;
    }
  }

  /** Any form of {@code ldc.i4}. */
  public static final class Int32 extends Instruction {
    private final int value;

    Int32(OpCode encoding, int value) {
      super(encoding);
      this.value = value;
    }

    /** Returns the constant. */
    public int value() {
      return value;
    }
  }

  /** A prefix with an operand: {@code unaligned.} or {@code no.}. */
  public static final class Prefix extends Instruction {
    private final int value;

    Prefix(OpCode encoding, int value) {
      super(encoding);
      this.value = value;
    }

    /** Returns the alignment, or the checks to skip. */
    public int value() {
      return value;
    }
  }

  /** The instruction {@code ldc.i8}. */
  public static final class Int64 extends Instruction {
    private final long value;

    Int64(long value) {
      super(OpCode.LDC_I8);
      this.value = value;
    }

    /** Returns the constant. */
    public long value() {
      return value;
    }
  }

  /** The instruction {@code ldc.r4}. */
  public static final class Float32 extends Instruction {
    private final float value;

    Float32(float value) {
      super(OpCode.LDC_R4);
      this.value = value;
    }

    /** Returns the constant. */
    public float value() {
      return value;
    }
  }

  /** The instruction {@code ldc.r8}. */
  public static final class Float64 extends Instruction {
    private final double value;

    Float64(double value) {
      super(OpCode.LDC_R8);
      this.value = value;
    }

    /** Returns the constant. */
    public double value() {
      return value;
    }
  }

  /** The instruction {@code ldstr}. */
  public static final class Text extends Instruction {
    private final String value;

    Text(String value) {
      super(OpCode.LDSTR);
      this.value = requireNonNull(value);
    }

    /** Returns the string. */
    public String value() {
      return value;
    }
  }

  /** A branch or a {@code leave}. */
  public static final class Branch extends Instruction {
    private final Label target;

    Branch(OpCode encoding, Label target) {
      super(encoding);
      this.target = requireNonNull(target);
    }

    /** Returns where control goes. */
    public Label target() {
      return target;
    }
  }

  /** A jump table. */
  public static final class Switch extends Instruction {
    private final List<Label> targets;

    Switch(List<Label> targets) {
      super(OpCode.SWITCH);
      this.targets = requireNonNull(targets);
    }

    /** Returns where control goes for 0, 1 and so on. */
    public List<Label> targets() {
      return targets;
    }

    private int tableSize() {
      return OpCode.SWITCH.size() + 4 * targets.size();
    }
  }

  /** An instruction whose operand is a type. */
  public static final class OnType extends Instruction {
    private final TypeSignature type;

    OnType(OpCode encoding, TypeSignature type) {
      super(encoding);
      this.type = requireNonNull(type);
    }

    /** Returns the type. */
    public TypeSignature type() {
      return type;
    }
  }

  /** An instruction whose operand is a field. */
  public static final class OnField extends Instruction {
    private final Field field;

    OnField(OpCode encoding, Field field) {
      super(encoding);
      this.field = requireNonNull(field);
    }

    /** Returns the field. */
    public Field field() {
      return field;
    }
  }

  /** An instruction whose operand is a method. */
  public static final class OnMethod extends Instruction {
    private final Method method;

    OnMethod(OpCode encoding, Method method) {
      super(encoding);
      this.method = requireNonNull(method);
    }

    /** Returns the method. */
    public Method method() {
      return method;
    }
  }

  /** The instruction {@code calli}. */
  public static final class IndirectCall extends Instruction {
    private final MethodSignature signature;

    IndirectCall(MethodSignature signature) {
      super(OpCode.CALLI);
      this.signature = requireNonNull(signature);
    }

    /** Returns the signature of the function called. */
    public MethodSignature signature() {
      return signature;
    }
  }
}
