package dev.laboras.macro.internal.expansion;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds every object in a tree of records and lists. */
final class TreeNodes {
  private TreeNodes() {}

  /** Returns the objects, as a set that compares by identity. */
  static Set<Object> of(Object tree) {
    Set<Object> nodes = Collections.newSetFromMap(new IdentityHashMap<>());
    Map<Class<?>, List<Method>> accessors = new HashMap<>();
    Deque<Object> pending = new ArrayDeque<>(List.of(tree));
    while (!pending.isEmpty()) {
      Object node = pending.pop();
      if (!nodes.add(node)) {
        continue;
      }
      List<Object> children = new ArrayList<>();
      if (node instanceof List<?> list) {
        children.addAll(list);
      } else if (node instanceof Record) {
        for (Method accessor : accessors.computeIfAbsent(node.getClass(), TreeNodes::accessors)) {
          children.add(read(accessor, node));
        }
      }
      for (Object child : children) {
        if (child != null) {
          pending.push(child);
        }
      }
    }
    return nodes;
  }

  private static List<Method> accessors(Class<?> type) {
    List<Method> accessors = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      Method accessor = component.getAccessor();
      if (!component.getType().isPrimitive() && accessor.trySetAccessible()) {
        accessors.add(accessor);
      }
    }
    return accessors;
  }

  private static Object read(Method accessor, Object node) {
    try {
      return accessor.invoke(node);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read " + accessor, e);
    }
  }
}
