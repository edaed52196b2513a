package dev.laboras.internal.types.rules;

import dev.laboras.internal.types.ArrayType;
import dev.laboras.internal.types.Callable;
import dev.laboras.internal.types.Type;
import java.util.List;

/** The outcome of overload resolution. */
public sealed interface Resolution {
  /**
   * The callee, with its type arguments filled in.
   *
   * @param expanded whether the last arguments are the elements of a {@code params} array
   */
  record Match(Callable callee, boolean expanded) implements Resolution {
    /** The type that the argument at {@code index} converts to. */
    public Type target(int index) {
      List<Type> parameters = callee.parameters();
      int last = parameters.size() - 1;
      return expanded && index >= last
          ? ((ArrayType) parameters.get(last)).element()
          : parameters.get(index);
    }
  }

  /** Several candidates fit, and none is the best. */
  record Ambiguous(List<Callable> candidates) implements Resolution {}

  /** No candidate fits. */
  record NoMatch(List<Rejection> rejections) implements Resolution {}
}
