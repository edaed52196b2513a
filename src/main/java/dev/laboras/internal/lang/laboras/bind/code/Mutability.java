package dev.laboras.internal.lang.laboras.bind.code;

import dev.laboras.internal.lang.laboras.bind.scope.BindMessage;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;

/** Whether a value may be assigned, and if not, why not. */
enum Mutability {
  VARIABLE("", ""),
  COMPUTED("it is a value, not a variable", ""),
  /** {@code ++a}: an assignment to storage, which stands for that storage if a call asks. */
  STEPPED("it is a value, not a variable", ""),
  CONSTANT("it is constant", ""),
  GLOBAL_FUNCTION("a global function is constant", "declare it 'mutable' to assign to it"),
  CAPTURED(
      "a function has only a copy of an outer local",
      "to share it, make it a global or an array's element"),
  LOOP_VARIABLE(
      "it is the variable of a 'for ... in' loop", "copy it to a local, or loop over the indices"),
  READ_ONLY("it is read-only", ""),
  COPY(
      "it is part of a temporary copy of a value",
      "put the value in a local, change that, and assign it back");

  private final String reason;
  private final String help;

  Mutability(String reason, String help) {
    this.reason = reason;
    this.help = help;
  }

  /** A field of a value is as fixed as the value. */
  Mutability ofPart() {
    return this == COMPUTED || this == STEPPED ? COPY : this;
  }

  Diagnostic refuse(Span target) {
    Diagnostic refusal = BindMessage.NOT_ASSIGNABLE.at(target, BindMessage.quote(target), reason);
    return help.isEmpty() ? refusal : refusal.withHelp(help);
  }
}
