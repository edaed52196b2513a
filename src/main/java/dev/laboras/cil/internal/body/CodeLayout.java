package dev.laboras.cil.internal.body;

import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.code.CodeElement;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.Label;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.error.InvalidModuleException;
import dev.laboras.cil.internal.text.Spelling;
import java.util.Arrays;
import java.util.IdentityHashMap;

/**
 * The offset of every element of a body. Short branches that cannot reach are widened.
 *
 * <p>Elements are known by their position in the code; a label's position is that of its mark.
 */
final class CodeLayout {
  /** Each widening can push another branch out of reach; this many rounds keep the time linear. */
  private static final int EXACT_ROUNDS = 8;

  private static final int WIDENING = OpCode.BR.size() - OpCode.BR_S.size();

  private static final int ELEMENTS_PER_LABEL = 8;

  final MethodDefinition method;
  final CodeElement[] code;

  /** For a branch, the position of its target. */
  final int[] targets;

  /** Has one more entry than the code, for its end. */
  final int[] offsets;

  private final IdentityHashMap<Label, Integer> marks;
  private int[] branches = new int[8];
  private int branchCount;

  CodeLayout(MethodDefinition method, MethodBody body) {
    this.method = method;
    code = body.code().toArray(new CodeElement[body.code().size()]);
    marks = new IdentityHashMap<>(code.length / ELEMENTS_PER_LABEL);
    targets = new int[code.length];
    offsets = new int[code.length + 1];
    for (int i = 0; i < code.length; i++) {
      offsets[i + 1] = offsets[i] + measure(i);
    }
    for (int i = 0; i < branchCount; i++) {
      targets[branches[i]] = position(((Instruction.Branch) code[branches[i]]).target());
    }
    int round = 0;
    while (widen(++round > EXACT_ROUNDS)) {
      assert round <= EXACT_ROUNDS + 1;
    }
  }

  private int measure(int position) {
    CodeElement element = code[position];
    if (element instanceof Instruction instruction) {
      if (instruction instanceof Instruction.Branch) {
        if (branchCount == branches.length) {
          branches = Arrays.copyOf(branches, branchCount * 2);
        }
        branches[branchCount++] = position;
      }
      return instruction.size();
    } else if (element instanceof Label label && marks.put(label, position) != null) {
      throw invalid(position, "a label is marked twice");
    }
    return 0;
  }

  /** Widens the branches that do not reach; if {@code cautious}, also those that might not. */
  private boolean widen(boolean cautious) {
    int[] growth = null;
    for (int i = 0; i < branchCount; i++) {
      int branch = branches[i];
      if (isShort(branch)) {
        int distance = distance(branch);
        if (cautious || distance != (byte) distance) {
          growth = growth != null ? growth : new int[offsets.length];
          growth[branch + 1] = WIDENING;
        }
      }
    }
    if (growth == null) {
      return false;
    }
    for (int i = 1; i < offsets.length; i++) {
      growth[i] += growth[i - 1];
      offsets[i] += growth[i];
    }
    return true;
  }

  boolean isShort(int branch) {
    return offsets[branch + 1] - offsets[branch] == OpCode.BR_S.size();
  }

  int distance(int branch) {
    return offsets[targets[branch]] - offsets[branch + 1];
  }

  int size() {
    return offsets[code.length];
  }

  int position(Label label) {
    Integer position = marks.get(label);
    if (position == null) {
      throw new InvalidModuleException(method, "a label is used but never marked");
    }
    return position;
  }

  int offset(Label label) {
    return offsets[position(label)];
  }

  InvalidModuleException invalid(int position, String problem) {
    String place = Spelling.offset(offsets[position]);
    boolean named = position < code.length && code[position] instanceof Instruction;
    return new InvalidModuleException(
        method, problem + " at " + place + (named ? " (" + code[position] + ")" : ""));
  }
}
