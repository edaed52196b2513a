package dev.laboras.internal.emit.optimize;

import dev.laboras.cil.code.CodeElement;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.OpCode;
import java.util.List;

/**
 * Sends a branch to a jump straight to that jump's target, and makes a jump to a return a return.
 */
final class JumpThreading {
  private final List<CodeElement> code;
  private final LabelIndex labels;

  /** The branches that are done, or being done: an empty endless loop leads back to itself. */
  private final boolean[] seen;

  private JumpThreading(List<CodeElement> code, LabelIndex labels) {
    this.code = code;
    this.labels = labels;
    this.seen = new boolean[code.size()];
  }

  static void apply(List<CodeElement> code, LabelIndex labels) {
    JumpThreading pass = new JumpThreading(code, labels);
    for (int i = code.size() - 1; i >= 0; i--) {
      if (code.get(i) instanceof Instruction.Branch) {
        pass.thread(i);
      }
    }
  }

  /** Returns the instruction at {@code position}, once it is threaded. */
  private Instruction thread(int position) {
    Instruction instruction = (Instruction) code.get(position);
    // A threaded leave could land on the start of its own try, and so never leave it.
    if (seen[position]
        || !(instruction instanceof Instruction.Branch branch)
        || branch.opCode() == OpCode.LEAVE) {
      return instruction;
    }
    seen[position] = true;
    int landing = labels.landing(branch.target());
    if (landing == LabelIndex.NOWHERE) {
      return instruction;
    }
    Instruction next = thread(landing);
    if (next.opCode() == OpCode.BR) {
      instruction = Instruction.of(branch.opCode(), ((Instruction.Branch) next).target());
    } else if (next.opCode() == OpCode.RET && branch.opCode() == OpCode.BR) {
      instruction = next;
    }
    code.set(position, instruction);
    return instruction;
  }
}
