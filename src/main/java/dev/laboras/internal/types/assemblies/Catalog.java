package dev.laboras.internal.types.assemblies;

import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Every namespace of every assembly in reach, referenced or not. Only error messages need it. */
public final class Catalog {
  /** One namespace of one assembly. */
  public record Entry(ModuleDefinition module, String namespace, boolean isReferenced) {}

  private final Assemblies assemblies;
  private final Map<String, Set<String>> names = new HashMap<>();
  private @Nullable List<Entry> entries;

  public Catalog(Assemblies assemblies) {
    this.assemblies = assemblies;
  }

  /** Those of the visible assemblies come first, then the framework's own, short names first. */
  public synchronized List<Entry> entries() {
    if (entries == null) {
      entries =
          Stream.concat(
                  entriesOf(assemblies.visible(), true),
                  entriesOf(assemblies.unreferenced(), false)
                      .sorted(
                          Comparator.comparing(
                                  (Entry entry) -> !entry.namespace().startsWith("System"))
                              .thenComparing(entry -> entry.module().name().length())))
              .toList();
    }
    return entries;
  }

  private static Stream<Entry> entriesOf(List<ModuleDefinition> modules, boolean referenced) {
    return modules.stream()
        .flatMap(
            module ->
                module.namespaces().stream()
                    .map(namespace -> new Entry(module, namespace, referenced)));
  }

  /** The names of the public types and the namespaces directly in a namespace that is visible. */
  public synchronized Set<String> namesIn(String namespace) {
    return names.computeIfAbsent(namespace, this::collectNames);
  }

  private Set<String> collectNames(String parent) {
    Set<String> found = new TreeSet<>();
    String prefix = parent.isEmpty() ? "" : parent + ".";
    for (ModuleDefinition module : assemblies.visible()) {
      module.typeNames(parent).stream()
          .filter(name -> offers(module, parent, name))
          .forEach(name -> found.add(StringUtils.substringBefore(name, '`')));
      module.namespaces().stream()
          .filter(namespace -> namespace.length() > prefix.length() && namespace.startsWith(prefix))
          .forEach(
              namespace ->
                  found.add(
                      StringUtils.substringBefore(namespace.substring(prefix.length()), '.')));
    }
    return found;
  }

  /** Whether a module has a public type of this name, or forwards one. */
  public static boolean offers(ModuleDefinition module, String namespace, String name) {
    TypeDefinition type = module.findType(namespace, name);
    return type != null ? type.isPublic() : module.findExportedType(namespace, name) != null;
  }

  public static boolean offersAny(ModuleDefinition module, String namespace) {
    return module.typeNames(namespace).stream().anyMatch(name -> offers(module, namespace, name));
  }
}
