package dev.laboras.grammar.internal.reader;

import dev.laboras.grammar.Reporter;
import dev.laboras.grammar.Tokens;
import dev.laboras.grammar.internal.model.Definition;
import dev.laboras.grammar.internal.model.Model;
import dev.laboras.source.Span;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/**
 * A grammar whose methods are called by reflection.
 *
 * @param model the model
 * @param builders the methods of its rules, by number
 * @param guards the methods of its guards, by number
 */
public record ReflectedGrammar(Model model, List<Binding> builders, List<Method> guards)
    implements Definition {

  @Override
  public @Nullable Object build(
      int method, Object rules, @Nullable Span span, Reporter reporter, @Nullable Object[] values) {
    Binding binding = builders.get(method);
    @Nullable Object[] arguments = new Object[binding.method().getParameterCount()];
    int next = 0;
    if (binding.takesSpan()) {
      arguments[next++] = span;
    }
    if (binding.takesReporter()) {
      arguments[next++] = reporter;
    }
    for (int part : binding.parts()) {
      arguments[next++] = values[part];
    }
    return invoke(binding.method(), rules, arguments);
  }

  @Override
  public boolean test(int method, Object rules, Tokens tokens, int at) {
    return Boolean.TRUE.equals(invoke(guards.get(method), rules, tokens, at));
  }

  private static @Nullable Object invoke(
      Method method, Object rules, @Nullable Object... arguments) {
    try {
      return method.invoke(rules, arguments);
    } catch (InvocationTargetException e) {
      throw ExceptionUtils.asRuntimeException(e.getCause());
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
