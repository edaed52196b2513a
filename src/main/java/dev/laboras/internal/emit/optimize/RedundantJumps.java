package dev.laboras.internal.emit.optimize;

import dev.laboras.cil.code.CodeElement;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.OpCode;
import java.util.List;

/**
 * Removes each jump to the place that control would fall through to anyway. One just before a
 * {@code throw} stays: debug builds put it there for the sake of stack traces.
 */
final class RedundantJumps {
  private RedundantJumps() {}

  static void apply(List<CodeElement> code) {
    int kept = 0;
    for (int i = 0, size = code.size(); i < size; i++) {
      CodeElement element = code.get(i);
      if (!(element instanceof Instruction.Branch branch && isRedundant(branch, code, i))) {
        if (kept != i) {
          code.set(kept, element);
        }
        kept++;
      }
    }
    Code.truncate(code, kept);
  }

  private static boolean isRedundant(Instruction.Branch branch, List<CodeElement> code, int at) {
    if (branch.opCode() == OpCode.BR) {
      for (int i = at + 1; i < code.size() && !(code.get(i) instanceof Instruction); i++) {
        if (code.get(i) == branch.target()) {
          return i + 1 == code.size() || code.get(i + 1) != Instruction.of(OpCode.THROW);
        }
      }
    }
    return false;
  }
}
