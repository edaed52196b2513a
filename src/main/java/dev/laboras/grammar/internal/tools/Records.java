package dev.laboras.grammar.internal.tools;

import dev.laboras.grammar.Token;
import dev.laboras.source.Span;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the components of any record. */
final class Records {
  private final Map<Class<?>, List<Method>> accessors = new HashMap<>();

  /** Returns the components of {@code node} by name, in the order declared. */
  Map<String, @Nullable Object> componentsOf(Record node) {
    Map<String, @Nullable Object> components = new LinkedHashMap<>();
    try {
      for (Method accessor : accessors.computeIfAbsent(node.getClass(), Records::accessorsOf)) {
        components.put(accessor.getName(), accessor.invoke(node));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("cannot read " + node.getClass().getName(), e);
    }
    return components;
  }

  /** Returns whether {@code value} is a node of a tree, and not one of its plain values. */
  static boolean isNode(@Nullable Object value) {
    return value instanceof Record && !(value instanceof Span) && !(value instanceof Token);
  }

  /** Returns the first span among {@code components}. */
  static @Nullable Span spanOf(Map<String, @Nullable Object> components) {
    for (Object component : components.values()) {
      if (component instanceof Span span) {
        return span;
      }
    }
    return null;
  }

  private static List<Method> accessorsOf(Class<?> type) {
    List<Method> methods = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      component.getAccessor().setAccessible(true);
      methods.add(component.getAccessor());
    }
    return methods;
  }
}
