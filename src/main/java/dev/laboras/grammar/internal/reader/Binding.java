package dev.laboras.grammar.internal.reader;

import dev.laboras.grammar.Reporter;
import dev.laboras.source.Span;
import java.lang.reflect.Method;
import java.util.List;

/**
 * How a method of a grammar is called.
 *
 * @param method the method
 * @param takesSpan whether it starts with a span
 * @param takesReporter whether a reporter comes next
 * @param parts for each further parameter, the part of the production that gives its value
 */
public record Binding(
    Method method, boolean takesSpan, boolean takesReporter, List<Integer> parts) {
  static Binding of(Method method, List<Integer> parts) {
    Class<?>[] types = method.getParameterTypes();
    boolean takesSpan = types.length > parts.size() && types[0] == Span.class;
    int next = takesSpan ? 1 : 0;
    method.setAccessible(true);
    return new Binding(
        method, takesSpan, types.length > next && types[next] == Reporter.class, parts);
  }

  /** Returns the index of the first parameter that takes a value of the production. */
  public int firstValue() {
    return (takesSpan ? 1 : 0) + (takesReporter ? 1 : 0);
  }
}
