package dev.laboras.internal.emit.optimize;

import dev.laboras.cil.code.CodeElement;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.signature.ByReferenceType;
import dev.laboras.cil.signature.TypeSignature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Finds the calls that a return follows, and makes them release the caller's frame. No protected
 * region holds a return, so none holds such a call.
 */
public final class TailCalls {
  private TailCalls() {}

  /** The methods that {@code code} calls in tail position, once for each call. */
  static List<Method> callees(List<CodeElement> code) {
    List<Method> callees = new ArrayList<>();
    for (int position : positions(code)) {
      callees.add(((Instruction.OnMethod) code.get(position)).method());
    }
    return callees;
  }

  /**
   * Replaces each call in tail position whose method is a key of {@code replacements} with the
   * instructions given for it, which must not fall through.
   */
  public static void replace(MethodBody body, Map<Method, List<Instruction>> replacements) {
    List<CodeElement> code = body.code();
    List<Integer> positions = positions(code);
    CodeElement[] elements = Code.drain(code);
    List<CodeElement> source = Arrays.asList(elements);
    int copied = 0;
    for (int position : positions) {
      List<Instruction> replacement =
          replacements.get(((Instruction.OnMethod) elements[position]).method());
      if (replacement != null) {
        code.addAll(source.subList(copied, position));
        code.addAll(replacement);
        copied = position + 1;
      }
    }
    code.addAll(source.subList(copied, elements.length));
    DeadCode.apply(body, new LabelIndex(body));
  }

  /**
   * The instructions of a call that uses no stack. It has a return of its own, which no branch may
   * share.
   */
  public static List<Instruction> sequence(Method callee) {
    OpCode call = callee.signature().hasThis() ? OpCode.CALLVIRT : OpCode.CALL;
    return List.of(
        Instruction.of(OpCode.TAIL), Instruction.of(call, callee), Instruction.of(OpCode.RET));
  }

  private static List<Integer> positions(List<CodeElement> code) {
    List<Integer> positions = new ArrayList<>();
    for (int i = 0, size = code.size(); i < size; i++) {
      if (code.get(i) instanceof Instruction.Simple simple && simple.encoding() == OpCode.RET) {
        int before = Code.instructionBefore(code, i);
        if (before >= 0
            && code.get(before) instanceof Instruction.OnMethod call
            && mayRelease(call)) {
          positions.add(before);
        }
      }
    }
    return positions;
  }

  /** A pointer among the arguments may point into the frame. */
  private static boolean mayRelease(Instruction.OnMethod call) {
    if (call.opCode() != OpCode.CALL && call.opCode() != OpCode.CALLVIRT) {
      return false;
    }
    for (TypeSignature parameter : call.method().signature().parameters()) {
      if (parameter.unmodified() instanceof ByReferenceType) {
        return false;
      }
    }
    return true;
  }
}
