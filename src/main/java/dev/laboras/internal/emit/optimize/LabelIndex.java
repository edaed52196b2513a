package dev.laboras.internal.emit.optimize;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.code.CodeElement;
import dev.laboras.cil.code.ExceptionHandler;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.Label;
import dev.laboras.cil.code.MethodBody;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where the labels of a body are. It holds for as long as no element of the code moves. */
final class LabelIndex {
  /** The landing of a label that no instruction of its own region follows. */
  static final int NOWHERE = -1;

  private final Map<Label, Mark> marks = new HashMap<>();

  private record Mark(int position, int landing) {}

  LabelIndex(MethodBody body) {
    Set<Label> tryStarts = new HashSet<>();
    for (ExceptionHandler handler : body.handlers()) {
      tryStarts.add(handler.tryStart());
    }
    List<CodeElement> code = body.code();
    int landing = NOWHERE;
    for (int i = code.size() - 1; i >= 0; i--) {
      CodeElement element = code.get(i);
      if (element instanceof Instruction) {
        landing = i;
      } else if (element instanceof Label label) {
        if (tryStarts.contains(label)) {
          landing = NOWHERE;
        }
        marks.put(label, new Mark(i, landing));
      }
    }
  }

  int position(Label label) {
    return requireNonNull(marks.get(label)).position;
  }

  /** The position of the instruction that a jump to the label runs, unless that enters a try. */
  int landing(Label label) {
    return requireNonNull(marks.get(label)).landing;
  }
}
