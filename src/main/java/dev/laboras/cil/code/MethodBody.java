package dev.laboras.cil.code;

import dev.laboras.cil.member.Field;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.signature.TypeSignature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * The code of a method, with its locals and handlers. Every list may be edited. Offsets, branch
 * widths and the depth of the stack are worked out when the module is written.
 */
public final class MethodBody {
  private final List<CodeElement> code;
  private final List<TypeSignature> locals = new ArrayList<>();
  private final List<ExceptionHandler> handlers = new ArrayList<>();
  private final List<LocalScope> scopes = new ArrayList<>();
  private boolean initLocals = true;
  private int declaredMaxStack;

  /** Makes an empty body. */
  public MethodBody() {
    this(new ArrayList<>());
  }

  /** Makes a body that keeps, and does not copy, a list of code. */
  public MethodBody(List<CodeElement> code) {
    this.code = code;
  }

  /**
   * Returns the instructions, label marks and sequence points, in order. One instruction object may
   * stand in many places, so edit by index and not with {@code indexOf}.
   */
  public List<CodeElement> code() {
    return code;
  }

  /** Returns a snapshot of the instructions alone. */
  public List<Instruction> instructions() {
    List<Instruction> instructions = new ArrayList<>(code.size());
    for (CodeElement element : code) {
      if (element instanceof Instruction instruction) {
        instructions.add(instruction);
      }
    }
    return Collections.unmodifiableList(instructions);
  }

  /**
   * Puts in the place of each instruction what a function returns for it, which may include the
   * instruction itself. A branch to an instruction reaches the start of its replacement.
   */
  public void replaceInstructions(
      Function<? super Instruction, ? extends List<? extends CodeElement>> replacement) {
    List<CodeElement> edited = new ArrayList<>();
    for (CodeElement element : code) {
      if (element instanceof Instruction instruction) {
        edited.addAll(replacement.apply(instruction));
      } else {
        edited.add(element);
      }
    }
    code.clear();
    code.addAll(edited);
  }

  /** Appends an instruction, a label's mark or a sequence point. */
  public MethodBody add(CodeElement element) {
    code.add(element);
    return this;
  }

  /** Appends an instruction that has no operand. */
  public MethodBody add(OpCode opCode) {
    return add(Instruction.of(opCode));
  }

  /** Appends an instruction with an index or a 32-bit constant. */
  public MethodBody add(OpCode opCode, int operand) {
    return add(Instruction.of(opCode, operand));
  }

  /** Appends a branch. */
  public MethodBody add(OpCode opCode, Label target) {
    return add(Instruction.of(opCode, target));
  }

  /** Appends an instruction on a type. */
  public MethodBody add(OpCode opCode, TypeSignature type) {
    return add(Instruction.of(opCode, type));
  }

  /** Appends an instruction on a field. */
  public MethodBody add(OpCode opCode, Field field) {
    return add(Instruction.of(opCode, field));
  }

  /** Appends an instruction on a method. */
  public MethodBody add(OpCode opCode, Method method) {
    return add(Instruction.of(opCode, method));
  }

  /** Returns the types of the locals, by index. */
  public List<TypeSignature> locals() {
    return locals;
  }

  /** Adds a local and returns its index. */
  public int addLocal(TypeSignature type) {
    locals.add(type);
    return locals.size() - 1;
  }

  /** Returns the handlers in the order that they are tried; the writer puts inner ones first. */
  public List<ExceptionHandler> handlers() {
    return handlers;
  }

  /** Returns the scopes that name locals in debug symbols, in any order. */
  public List<LocalScope> scopes() {
    return scopes;
  }

  /** Returns whether locals start as zero, as verifiable code needs; true for a new body. */
  public boolean initLocals() {
    return initLocals;
  }

  /** Sets whether locals start as zero. */
  public void setInitLocals(boolean initLocals) {
    this.initLocals = initLocals;
  }

  /** Returns the stack depth that the file declared, or 0. The writer raises it as needed. */
  public int declaredMaxStack() {
    return declaredMaxStack;
  }

  /** Sets the least stack depth to declare. */
  public void setDeclaredMaxStack(int declaredMaxStack) {
    this.declaredMaxStack = declaredMaxStack;
  }
}
