package dev.laboras.internal.emit.optimize;

import dev.laboras.cil.code.CodeElement;
import dev.laboras.cil.code.ExceptionHandler;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.Label;
import dev.laboras.cil.code.MethodBody;
import java.util.ArrayList;
import java.util.List;

/** Removes the instructions that control never reaches, and the handlers that guard only those. */
final class DeadCode {
  private final List<CodeElement> code;
  private final LabelIndex labels;
  private final boolean[] reached;
  private final List<Label> pending = new ArrayList<>();

  private DeadCode(List<CodeElement> code, LabelIndex labels) {
    this.code = code;
    this.labels = labels;
    this.reached = new boolean[code.size()];
  }

  static void apply(MethodBody body, LabelIndex labels) {
    DeadCode pass = new DeadCode(body.code(), labels);
    pass.reach(0);
    if (!body.handlers().isEmpty()) {
      pass.reachHandlers(body.handlers());
    }
    pass.sweep();
  }

  private void reach(int start) {
    follow(start);
    while (!pending.isEmpty()) {
      follow(labels.position(pending.remove(pending.size() - 1)));
    }
  }

  private void follow(int start) {
    for (int i = start; i < reached.length && !reached[i]; i++) {
      reached[i] = true;
      if (code.get(i) instanceof Instruction instruction) {
        if (instruction instanceof Instruction.Branch branch) {
          pending.add(branch.target());
        }
        if (!instruction.encoding().fallsThrough()) {
          return;
        }
      }
    }
  }

  /**
   * Handlers are listed in the order of their code, so the way to a try is known before its turn.
   */
  private void reachHandlers(List<ExceptionHandler> handlers) {
    List<ExceptionHandler> live = new ArrayList<>();
    for (ExceptionHandler handler : handlers) {
      if (reached[labels.position(handler.tryStart())]) {
        live.add(handler);
        reach(labels.position(handler.handlerStart()));
      }
    }
    handlers.clear();
    handlers.addAll(live);
  }

  /** Labels stay, for handlers and scopes end at them. */
  private void sweep() {
    int kept = 0;
    for (int i = 0; i < reached.length; i++) {
      if (reached[i] || code.get(i) instanceof Label) {
        if (kept != i) {
          code.set(kept, code.get(i));
        }
        kept++;
      }
    }
    Code.truncate(code, kept);
  }
}
