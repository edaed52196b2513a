package dev.laboras.cil.internal.model;

import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.manifest.ExportedType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Top-level types by namespace and name. */
public abstract class NameIndex<T> {
  public abstract @Nullable T find(String namespace, String name);

  public abstract Set<String> namespaces();

  public abstract List<String> names(String namespace);

  /** Returns whether a type lies in the namespace, or in one under it. */
  public boolean hasNamespace(String namespace) {
    for (String known : namespaces()) {
      if (known.startsWith(namespace)
          && (known.length() == namespace.length()
              || namespace.isEmpty()
              || known.charAt(namespace.length()) == '.')) {
        return true;
      }
    }
    return false;
  }

  /** An index of objects that are already in memory. */
  abstract static class Loaded<T> extends NameIndex<T> {
    private final Map<String, Map<String, T>> byNamespace = new LinkedHashMap<>();

    final void add(String namespace, String name, T type) {
      byNamespace.computeIfAbsent(namespace, key -> new LinkedHashMap<>()).putIfAbsent(name, type);
    }

    @Override
    public @Nullable T find(String namespace, String name) {
      return byNamespace.getOrDefault(namespace, Map.of()).get(name);
    }

    @Override
    public Set<String> namespaces() {
      return byNamespace.keySet();
    }

    @Override
    public List<String> names(String namespace) {
      return List.copyOf(byNamespace.getOrDefault(namespace, Map.of()).keySet());
    }
  }

  /** An index of type definitions. */
  public static final class OfTypes extends Loaded<TypeDefinition> {
    public OfTypes(List<TypeDefinition> types) {
      for (TypeDefinition type : types) {
        add(type.namespace(), type.name(), type);
      }
    }
  }

  /** An index of the exported types that are not nested. */
  public static final class OfExports extends Loaded<ExportedType> {
    public OfExports(List<ExportedType> types) {
      for (ExportedType type : types) {
        if (!(type.implementation() instanceof ExportedType)) {
          add(type.namespace(), type.name(), type);
        }
      }
    }
  }
}
