package dev.laboras.internal.emit.optimize;

import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.member.Method;
import java.util.List;

/**
 * Runs the passes in order. None removes {@code nop}s: labels are marks, so there never are any.
 */
public final class Optimizer {
  private Optimizer() {}

  /**
   * Improves the body of {@code method}, and returns the methods that it still calls in tail
   * position.
   */
  public static List<Method> optimize(MethodBody body, Method method) {
    ConstantFolding.apply(body.code());
    LabelIndex labels = new LabelIndex(body);
    JumpThreading.apply(body.code(), labels);
    DeadCode.apply(body, labels);
    List<Method> callees = TailCalls.callees(body.code());
    if (callees.contains(method)) {
      SelfRecursion.apply(body, method);
      callees = TailCalls.callees(body.code());
    }
    RedundantJumps.apply(body.code());
    return callees;
  }
}
