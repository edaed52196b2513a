package dev.laboras.cil.internal.body;

import dev.laboras.cil.code.CodeElement;
import dev.laboras.cil.code.ExceptionHandler;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.Label;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.signature.MethodSignature;
import java.util.Arrays;
import java.util.List;

/** Follows every path through a body, to find the deepest stack and refuse a wrong one. */
final class StackDepth {
  private final CodeLayout layout;
  private final CodeElement[] code;
  private final int returned;

  /** One more than the depth before each element, or 0 where no path has come yet. */
  private final int[] depths;

  private int[] pending = new int[8];
  private int pendingCount;
  private int visited;
  private int deepest;

  private StackDepth(CodeLayout layout) {
    this.layout = layout;
    code = layout.code;
    returned = layout.method.signature().returnsValue() ? 1 : 0;
    depths = new int[code.length + 1];
  }

  static int of(CodeLayout layout, List<ExceptionHandler> handlers) {
    StackDepth analysis = new StackDepth(layout);
    analysis.reach(0, 0);
    for (int i = 0; i < handlers.size(); i++) {
      ExceptionHandler handler = handlers.get(i);
      Label filter = handler.filterStart();
      boolean getsException = filter != null || handler.catchType() != null;
      analysis.reach(layout.position(handler.handlerStart()), getsException ? 1 : 0);
      if (filter != null) {
        analysis.reach(layout.position(filter), 1);
      }
    }
    while (analysis.pendingCount > 0) {
      analysis.follow(analysis.pending[--analysis.pendingCount]);
    }
    for (int i = 0; i < handlers.size(); i++) {
      analysis.checkEmptyOnEntry(layout.position(handlers.get(i).tryStart()));
    }
    if (analysis.visited < analysis.code.length) {
      analysis.measureUnreachable();
    }
    return analysis.deepest;
  }

  /** Records the depth on arriving at a position, and returns whether this is the first visit. */
  private boolean arrive(int position, int depth) {
    if (position == code.length) {
      throw layout.invalid(position, "control runs off the end of the code");
    } else if (depths[position] == 0) {
      depths[position] = depth + 1;
      deepest = Math.max(deepest, depth);
      visited++;
      return true;
    } else if (depths[position] != depth + 1) {
      throw layout.invalid(
          position,
          "paths with " + (depths[position] - 1) + " and " + depth + " values on the stack meet");
    }
    return false;
  }

  private void reach(int position, int depth) {
    if (arrive(position, depth)) {
      if (pendingCount == pending.length) {
        pending = Arrays.copyOf(pending, pendingCount * 2);
      }
      pending[pendingCount++] = position;
    }
  }

  private void follow(int start) {
    int position = start;
    int depth = depths[start] - 1;
    do {
      if (code[position] instanceof Instruction instruction) {
        OpCode opCode = instruction.encoding();
        int pops = opCode.pops();
        // Most instructions have a fixed effect and go on to the next.
        boolean plain = pops >= 0 && pops <= depth && opCode.flow() == OpCode.Flow.NEXT;
        depth = plain ? depth - pops + opCode.pushes() : step(position, instruction, depth);
      }
    } while (depth >= 0 && arrive(++position, depth));
  }

  /** Returns the depth after an instruction, or -1 if control does not go on to the next. */
  private int step(int position, Instruction instruction, int before) {
    OpCode opCode = instruction.encoding();
    int pops = pops(instruction);
    if (pops > before || (pops != before && needsExactStack(opCode))) {
      String held = before + (before == 1 ? " value" : " values");
      throw layout.invalid(position, "the stack holds " + held + " and needs " + pops);
    }
    int after = before - pops + pushes(instruction);
    if (opCode.flow() == OpCode.Flow.NEXT) {
      return after;
    } else if (instruction instanceof Instruction.Branch) {
      reach(layout.targets[position], opCode.general() == OpCode.LEAVE ? 0 : after);
    } else if (instruction instanceof Instruction.Switch table) {
      for (Label target : table.targets()) {
        reach(layout.position(target), after);
      }
    }
    return opCode.fallsThrough() ? after : -1;
  }

  private static boolean needsExactStack(OpCode opCode) {
    return opCode == OpCode.RET || opCode == OpCode.JMP || opCode == OpCode.ENDFILTER;
  }

  private int pops(Instruction instruction) {
    int pops = instruction.encoding().pops();
    if (pops != OpCode.VARIES) {
      return pops;
    } else if (instruction instanceof Instruction.OnMethod call) {
      int arguments = call.method().signature().argumentCount();
      return call.encoding() == OpCode.NEWOBJ ? Math.max(0, arguments - 1) : arguments;
    }
    return instruction instanceof Instruction.IndirectCall call
        ? call.signature().argumentCount() + 1
        : returned;
  }

  private static int pushes(Instruction instruction) {
    int pushes = instruction.encoding().pushes();
    if (pushes != OpCode.VARIES) {
      return pushes;
    }
    MethodSignature signature =
        instruction instanceof Instruction.OnMethod call
            ? call.method().signature()
            : ((Instruction.IndirectCall) instruction).signature();
    return signature.returnsValue() ? 1 : 0;
  }

  private void checkEmptyOnEntry(int tryStart) {
    if (depths[tryStart] > 1) {
      throw layout.invalid(tryStart, "a protected range is entered with values on the stack");
    }
  }

  /** Code that nothing reaches is not judged, but verifiers hold it to the declared depth. */
  private void measureUnreachable() {
    int depth = 0;
    for (int i = 0; i < code.length; i++) {
      if (depths[i] != 0) {
        depth = 0;
      } else if (code[i] instanceof Instruction instruction) {
        depth = Math.max(0, depth - pops(instruction)) + pushes(instruction);
        deepest = Math.max(deepest, depth);
        depth = instruction.encoding().fallsThrough() ? depth : 0;
      }
    }
  }
}
