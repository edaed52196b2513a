package dev.laboras.internal.emit.optimize;

import dev.laboras.cil.code.CodeElement;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.OpCode;
import java.util.ArrayList;
import java.util.List;

/**
 * Computes the operations and branches whose operands are constants. Constants wait on a stack of
 * their own until something needs them at run time, and are then loaded in their shortest form.
 */
final class ConstantFolding {
  private final List<CodeElement> output;
  private final List<Instruction> waiting = new ArrayList<>();

  private ConstantFolding(List<CodeElement> output) {
    this.output = output;
  }

  static void apply(List<CodeElement> code) {
    ConstantFolding pass = new ConstantFolding(code);
    for (CodeElement element : Code.drain(code)) {
      if (isNumber(element)) {
        pass.waiting.add((Instruction) element);
      } else if (pass.waiting.isEmpty()) {
        code.add(element);
      } else if (!(element instanceof Instruction instruction && pass.fold(instruction))) {
        pass.flush();
        code.add(element);
      }
    }
    pass.flush();
  }

  private static boolean isNumber(CodeElement element) {
    return element instanceof Instruction.Int32
        || element instanceof Instruction.Int64
        || element instanceof Instruction.Float32
        || element instanceof Instruction.Float64;
  }

  private boolean fold(Instruction instruction) {
    OpCode opCode = instruction.opCode();
    int count = opCode.pops();
    if (count < 1 || count > 2 || count > waiting.size()) {
      return false;
    }
    if (instruction instanceof Instruction.Branch branch) {
      boolean taken =
          count == 1
              ? ConstantArithmetic.isZero(operand(0)) == (opCode == OpCode.BRFALSE)
              : ConstantArithmetic.holds(opCode, operand(1), operand(0));
      drop(count);
      if (taken) {
        flush();
        output.add(Instruction.of(OpCode.BR, branch.target()));
      }
      return true;
    }
    if (!(instruction instanceof Instruction.Simple)) {
      return false;
    }
    Instruction result =
        count == 1
            ? ConstantArithmetic.unary(opCode, operand(0))
            : ConstantArithmetic.binary(opCode, operand(1), operand(0));
    if (result != null) {
      drop(count);
      waiting.add(result);
    }
    return result != null;
  }

  private Instruction operand(int depth) {
    return waiting.get(waiting.size() - 1 - depth);
  }

  private void drop(int count) {
    for (int i = 0; i < count; i++) {
      waiting.remove(waiting.size() - 1);
    }
  }

  private void flush() {
    for (int i = 0; i < waiting.size(); i++) {
      Instruction constant = waiting.get(i);
      if (constant instanceof Instruction.Int64 wide && wide.value() == (int) wide.value()) {
        output.add(Instruction.ldc((int) wide.value()));
        output.add(Instruction.of(OpCode.CONV_I8));
      } else {
        output.add(constant);
      }
    }
    waiting.clear();
  }
}
