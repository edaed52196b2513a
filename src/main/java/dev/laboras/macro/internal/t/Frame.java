package dev.laboras.macro.internal.t;

import dev.laboras.macro.internal.automata.Symbol;
import java.util.List;
import java.util.Map;

/** One run of a function or of a rule's result. The type check has made its casts safe. */
final class Frame {
  /** The parameters and the names of {@code let}. */
  final Object[] slots;

  /** For a rule, what each class and pseudo-token of its pattern matched. */
  final Map<Symbol, List<Item>> matched;

  final Budget budget;

  Frame(Object[] slots, Map<Symbol, List<Item>> matched, Budget budget) {
    this.slots = slots;
    this.matched = matched;
    this.budget = budget;
  }

  Object value(Code code) {
    budget.enter();
    Object value = code.run(this);
    budget.leave();
    return value;
  }

  long number(Code code) {
    return (Long) value(code);
  }

  Sequence sequence(Code code) {
    return (Sequence) value(code);
  }
}
