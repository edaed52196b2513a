package dev.laboras.internal.emit.optimize;

import dev.laboras.cil.code.CodeElement;
import dev.laboras.cil.code.Instruction;
import java.util.List;

/** Small questions and edits that several passes share. */
final class Code {
  private Code() {}

  /** The position of the last instruction before {@code position}, or -1. */
  static int instructionBefore(List<CodeElement> code, int position) {
    int before = position - 1;
    while (before >= 0 && !(code.get(before) instanceof Instruction)) {
      before--;
    }
    return before;
  }

  static void truncate(List<CodeElement> code, int size) {
    for (int last = code.size() - 1; last >= size; last--) {
      code.remove(last);
    }
  }

  /** Empties {@code code} and returns what it held, for a pass to write it anew. */
  static CodeElement[] drain(List<CodeElement> code) {
    CodeElement[] elements = code.toArray(new CodeElement[code.size()]);
    code.clear();
    return elements;
  }
}
