package dev.laboras.internal.lang.laboras.bind.scope;

import dev.laboras.internal.types.Library;
import dev.laboras.internal.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the namespace, type or file that a bare name means in one file. */
public final class Imports {
  private final ProgramScope program;
  private final String ownNamespace;
  private final List<String> used = new ArrayList<>();
  private final Map<String, Optional<Entity>> cache = new HashMap<>();
  private final Set<String> unreferenced = new HashSet<>();
  private boolean incomplete;

  public Imports(ProgramScope program, String ownNamespace) {
    this.program = program;
    this.ownNamespace = ownNamespace;
  }

  public void use(String namespace) {
    if (!used.contains(namespace)) {
      used.add(namespace);
      cache.clear();
    }
  }

  /** Notes an import of a namespace that is in the framework, but in no referenced assembly. */
  public void markUnreferenced(String namespace) {
    unreferenced.add(namespace);
  }

  /** Notes an import that failed, and could have brought anything. */
  public void markIncomplete() {
    incomplete = true;
  }

  /** Whether a failed import may explain the absence of something that is in these places. */
  public boolean mayHaveLost(List<Library.Location> places) {
    return incomplete
        || places.stream().anyMatch(place -> unreferenced.contains(place.namespace()));
  }

  /** The namespaces whose members need no qualifier. */
  public List<String> visibleNamespaces() {
    List<String> visible = new ArrayList<>();
    for (List<String> level : levels()) {
      visible.addAll(level);
    }
    return visible;
  }

  /** The name of a generic type ends in a backtick and its number of parameters. */
  public @Nullable Entity find(String name) {
    Optional<Entity> known = cache.get(name);
    if (known == null) {
      Type alias = program.types().byKeyword(name);
      known =
          Optional.ofNullable(alias != null ? new Entity.TypeName(alias) : search(levels(), name));
      cache.put(name, known);
    }
    return known.orElse(null);
  }

  /** A member of a namespace. */
  public @Nullable Entity find(Entity.Namespace namespace, String name) {
    String key = String.join(",", namespace.names()) + "." + name;
    Optional<Entity> known = cache.get(key);
    if (known == null) {
      known = Optional.ofNullable(search(List.of(namespace.names()), name));
      cache.put(key, known);
    }
    return known.orElse(null);
  }

  /** Imports come first, then the root, then the file's own namespace from the inside out. */
  private List<List<String>> levels() {
    List<List<String>> levels = new ArrayList<>(List.of(used, List.of("")));
    for (String name = ownNamespace; !name.isEmpty(); name = ProgramScope.parent(name)) {
      levels.add(List.of(name));
    }
    return levels;
  }

  private @Nullable Entity search(List<List<String>> levels, String name) {
    for (Library.Effort effort : Library.Effort.values()) {
      Entity.Namespace namespace = null;
      for (List<String> level : levels) {
        Entity found = program.find(level, name, effort);
        Entity type = found instanceof Entity.Namespace inner ? inner.hidden() : found;
        if (namespace == null && found instanceof Entity.Namespace inner) {
          namespace = inner;
        }
        if (type != null) {
          return namespace == null ? type : new Entity.Namespace(namespace.names(), type);
        }
      }
      if (namespace != null) {
        return namespace;
      }
    }
    return null;
  }
}
