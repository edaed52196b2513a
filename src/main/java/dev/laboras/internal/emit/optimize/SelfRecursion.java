package dev.laboras.internal.emit.optimize;

import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.Label;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.member.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Turns a method's tail calls of itself into a loop. Locals need no reset, as each declaration
 * assigns its local. An instance method is a closure, which calls itself only on {@code this}.
 */
final class SelfRecursion {
  private SelfRecursion() {}

  static void apply(MethodBody body, Method self) {
    Label start = new Label();
    body.code().add(0, start);
    int first = self.signature().hasThis() ? 1 : 0;
    List<Instruction> again = new ArrayList<>();
    for (int argument = self.signature().argumentCount() - 1; argument >= first; argument--) {
      again.add(Instruction.of(OpCode.STARG, argument));
    }
    if (self.signature().hasThis()) {
      again.add(Instruction.of(OpCode.POP));
    }
    again.add(Instruction.of(OpCode.BR, start));
    TailCalls.replace(body, Map.of(self, again));
  }
}
