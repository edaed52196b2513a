package dev.laboras.internal.lang.laboras.bind;

import dev.laboras.internal.types.Library;
import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.TypeSystem;
import dev.laboras.internal.types.rules.Conversions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The namespaces and types that a program can name: its own files, and those of its libraries. */
final class ProgramScope {
  final TypeSystem types;
  final Conversions conversions;
  private final List<FileScope> files = new ArrayList<>();
  private final Map<String, FileScope> filesByName = new HashMap<>();
  private final Set<String> namespaces = new HashSet<>();

  ProgramScope(TypeSystem types, List<Binder.Input> inputs) {
    this.types = types;
    this.conversions = new Conversions(types);
    for (Binder.Input input : inputs) {
      FileScope file = new FileScope(this, input);
      files.add(file);
      filesByName.put(join(input.namespace(), input.name()), file);
      for (String name = input.namespace(); !name.isEmpty(); name = parent(name)) {
        namespaces.add(name);
      }
    }
  }

  static String join(String namespace, String name) {
    return namespace.isEmpty() ? name : namespace + "." + name;
  }

  static String parent(String namespace) {
    return namespace.substring(0, Math.max(0, namespace.lastIndexOf('.')));
  }

  List<FileScope> files() {
    return files;
  }

  boolean hasNamespace(String name, Library.Effort effort) {
    return namespaces.contains(name) || types.library().hasNamespace(name, effort);
  }

  /** What {@code name} means in these namespaces together. A file hides a library's type. */
  @Nullable Entity find(List<String> within, String name, Library.Effort effort) {
    List<String> inner = new ArrayList<>();
    List<Entity> found = new ArrayList<>();
    for (String namespace : within) {
      String fullName = join(namespace, name);
      if (hasNamespace(fullName, effort)) {
        inner.add(fullName);
      }
      FileScope file = filesByName.get(fullName);
      if (file != null) {
        found.add(new Entity.File(file));
        continue;
      }
      for (NamedType type : types.library().findTypes(namespace, name, effort)) {
        found.add(new Entity.TypeName(type));
      }
    }
    Entity type =
        found.isEmpty() ? null : found.size() == 1 ? found.get(0) : new Entity.Clash(found);
    return inner.isEmpty() ? type : new Entity.Namespace(inner, type);
  }

  /** The names of the types and namespaces in a namespace, for suggestions. */
  Set<String> namesIn(String namespace) {
    Set<String> names = new TreeSet<>(types.library().namesIn(namespace));
    for (String fullName : filesByName.keySet()) {
      if (namespace.isEmpty() || fullName.startsWith(namespace + ".")) {
        names.add(
            StringUtils.substringBefore(fullName.substring(join(namespace, "").length()), '.'));
      }
    }
    return names;
  }
}
