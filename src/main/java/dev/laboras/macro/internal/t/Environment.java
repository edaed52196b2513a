package dev.laboras.macro.internal.t;

import dev.laboras.macro.internal.automata.Language;
import dev.laboras.macro.internal.syntax.Operator;
import dev.laboras.macro.internal.syntax.Term;
import org.jspecify.annotations.Nullable;

/**
 * What the type check knows at one place: the variables, and what the conditions around it have
 * shown of them. After {@code tail v == nil} has failed, say, {@code tail v} is not empty.
 */
final class Environment {
  static final Environment EMPTY = new Environment("", null, null);

  /** A variable, or a part of one, and the slot of that variable. */
  record Known(int slot, Type type) {}

  /** A name; for a part of a variable, its slot after the heads and tails that lead there. */
  private final String key;

  private final @Nullable Known known;
  private final @Nullable Environment outer;

  private Environment(String key, @Nullable Known known, @Nullable Environment outer) {
    this.key = key;
    this.known = known;
    this.outer = outer;
  }

  Environment with(String name, int slot, Type type) {
    return new Environment(name, new Known(slot, type), this);
  }

  /**
   * Returns the environment in which {@code term} lies in {@code language}, if that can be kept.
   */
  Environment narrow(Term term, Language language) {
    String path = pathOf(term);
    return path == null ? this : with(path, -1, new Type.Tokens(language));
  }

  /** Returns the narrowest type that is known of {@code term}, which is otherwise {@code type}. */
  Type typeOf(Term term, Type type) {
    String path = pathOf(term);
    Known narrowed = path == null ? null : find(path);
    return narrowed == null ? type : narrowed.type;
  }

  @Nullable Known find(String name) {
    for (Environment entry = this; entry != null; entry = entry.outer) {
      if (entry.key.equals(name)) {
        return entry.known;
      }
    }
    return null;
  }

  private @Nullable String pathOf(Term term) {
    if (term instanceof Term.Name name) {
      Known variable = find(name.name());
      return variable == null ? null : Integer.toString(variable.slot);
    }
    if (term instanceof Term.Unary unary
        && (unary.operator() == Operator.HEAD || unary.operator() == Operator.TAIL)) {
      String inner = pathOf(unary.operand());
      return inner == null ? null : unary.operator() + " " + inner;
    }
    return null;
  }
}
