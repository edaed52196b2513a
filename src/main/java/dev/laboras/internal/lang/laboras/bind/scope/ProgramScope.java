package dev.laboras.internal.lang.laboras.bind.scope;

import dev.laboras.internal.bound.Unit;
import dev.laboras.internal.lang.laboras.syntax.SyntaxTree;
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
public final class ProgramScope {
  private final TypeSystem types;
  private final Conversions conversions;
  private final List<FileScope> files = new ArrayList<>();
  private final Map<String, FileScope> filesByName = new HashMap<>();
  private final Set<String> namespaces = new HashSet<>();

  public ProgramScope(TypeSystem types) {
    this.types = types;
    this.conversions = new Conversions(types);
  }

  public void add(SyntaxTree tree, Unit unit) {
    FileScope file = new FileScope(this, tree, unit);
    files.add(file);
    filesByName.put(join(unit.namespace(), unit.name()), file);
    for (String name = unit.namespace(); !name.isEmpty(); name = parent(name)) {
      namespaces.add(name);
    }
  }

  public static String join(String namespace, String name) {
    return namespace.isEmpty() ? name : namespace + "." + name;
  }

  public TypeSystem types() {
    return types;
  }

  public Conversions conversions() {
    return conversions;
  }

  public static String parent(String namespace) {
    return namespace.substring(0, Math.max(0, namespace.lastIndexOf('.')));
  }

  public List<FileScope> files() {
    return files;
  }

  public boolean hasNamespace(String name, Library.Effort effort) {
    return namespaces.contains(name) || types.library().hasNamespace(name, effort);
  }

  /** What {@code name} means in these namespaces together. A file hides a library's type. */
  public @Nullable Entity find(List<String> within, String name, Library.Effort effort) {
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
  public Set<String> namesIn(String namespace) {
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
