package dev.laboras.grammar.internal.model;

import dev.laboras.grammar.Reporter;
import dev.laboras.grammar.Tokens;
import dev.laboras.source.Span;
import org.jspecify.annotations.Nullable;

/** A grammar's model, and a way to call its methods: by reflection, or by generated code. */
public interface Definition {
  /** Ends the name of the class that the precompiler makes for a class of rules. */
  String COMPANION_SUFFIX = "$$Precompiled";

  /** Returns the model. */
  Model model();

  /** Calls the method of a rule; {@code values} has one entry for each part of its production. */
  @Nullable Object build(
      int method, Object rules, @Nullable Span span, Reporter reporter, @Nullable Object[] values);

  /** Calls the method of a guard. */
  boolean test(int method, Object rules, Tokens tokens, int at);

  /** Returns what the precompiler made for {@code rules}, or null if it has not been run. */
  static @Nullable Definition precompiled(Class<?> rules) {
    try {
      return Class.forName(rules.getName() + COMPANION_SUFFIX, true, rules.getClassLoader())
          .asSubclass(Definition.class)
          .getConstructor()
          .newInstance();
    } catch (ClassNotFoundException e) {
      return null;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("precompile " + rules.getName() + " again", e);
    }
  }
}
