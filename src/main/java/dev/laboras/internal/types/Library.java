package dev.laboras.internal.types;

import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.flags.TypeFlags;
import dev.laboras.internal.types.assemblies.Assemblies;
import dev.laboras.internal.types.assemblies.Catalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;

/** Finds the namespaces, types and extension methods that a program can name. */
public final class Library {
  /**
   * How far to look. .NET has some 160 assemblies, of which a name is nearly always in those named
   * after its namespace; the others are opened only when that search finds nothing at all.
   */
  public enum Effort {
    LIKELY,
    THOROUGH
  }

  /** Where something is that the program failed to find. */
  public record Location(String namespace, String fileName, boolean isReferenced) {}

  private static final String EXTENSION = "ExtensionAttribute";

  private final TypeSystem types;
  private final Assemblies assemblies;
  private final Catalog catalog;
  private final Map<List<Object>, List<TypeDefinition>> extensionClasses =
      new ConcurrentHashMap<>();

  private final Map<String, List<Location>> typeLocations = new ConcurrentHashMap<>();

  Library(TypeSystem types, Assemblies assemblies) {
    this.types = types;
    this.assemblies = assemblies;
    this.catalog = new Catalog(assemblies);
  }

  private List<ModuleDefinition> modules(String fullName, Effort effort) {
    return effort == Effort.LIKELY ? assemblies.likely(fullName) : assemblies.visible();
  }

  public boolean hasNamespace(String namespace, Effort effort) {
    for (ModuleDefinition module : modules(namespace, effort)) {
      if (module.hasNamespace(namespace)) {
        return true;
      }
    }
    return false;
  }

  /** The public types of one full name; several when assemblies clash. */
  public List<NamedType> findTypes(String namespace, String name, Effort effort) {
    List<NamedType> found = new ArrayList<>(1);
    for (ModuleDefinition module : modules(namespace + "." + Spelling.withoutArity(name), effort)) {
      TypeDefinition definition = assemblies.exported(module, namespace, name);
      if (definition != null
          && definition.isPublic()
          && types.typeOf(definition) instanceof NamedType type
          && !found.contains(type)) {
        found.add(type);
      }
    }
    return found;
  }

  /** Whether one of the user's own references has such a type, but not as a public one. */
  public boolean hasHiddenType(String namespace, String name) {
    return assemblies.references().stream()
        .anyMatch(module -> module.findType(namespace, name) != null);
  }

  /** The extension methods of one name that a namespace offers. */
  public List<MethodSymbol> extensions(String namespace, String name, Effort effort) {
    List<MethodSymbol> found = new ArrayList<>();
    for (ModuleDefinition module : modules(namespace, effort)) {
      for (TypeDefinition definition : extensionClasses(module, namespace)) {
        for (Member member :
            definition.findMethods(name).isEmpty()
                ? List.<Member>of()
                : types.named(definition).members(name)) {
          if (member instanceof MethodSymbol method && isExtension(method.definition())) {
            found.add(method);
          }
        }
      }
    }
    return found;
  }

  private static boolean isExtension(MethodDefinition method) {
    return method.isPublic()
        && method.isStatic()
        && !method.signature().parameters().isEmpty()
        && method.hasAttribute(CompilerServices.NAMESPACE, EXTENSION);
  }

  private List<TypeDefinition> extensionClasses(ModuleDefinition module, String namespace) {
    List<Object> key = List.of(module, namespace);
    List<TypeDefinition> classes = extensionClasses.get(key);
    if (classes == null) {
      classes = new ArrayList<>();
      int isStatic = TypeFlags.ABSTRACT | TypeFlags.SEALED;
      for (String name : module.typeNames(namespace)) {
        TypeDefinition type = assemblies.exported(module, namespace, name);
        if (type != null
            && type.isPublic()
            && (type.flags() & isStatic) == isStatic
            && type.hasAttribute(CompilerServices.NAMESPACE, EXTENSION)) {
          classes.add(type);
        }
      }
      extensionClasses.put(key, classes);
    }
    return classes;
  }

  /** The names of the public types and the namespaces directly in a namespace, for suggestions. */
  public Set<String> namesIn(String namespace) {
    return catalog.namesIn(namespace);
  }

  /** Where in the whole framework a type of this simple name is. */
  public List<Location> locateType(String name) {
    return typeLocations.computeIfAbsent(
        name, unused -> locate((module, namespace) -> Catalog.offers(module, namespace, name)));
  }

  public List<Location> locateNamespace(String name) {
    return locate(
        (module, namespace) -> namespace.equals(name) && Catalog.offersAny(module, namespace));
  }

  /** Where a LINQ operator of this name is; other extension methods are too many to search. */
  public List<Location> locateExtension(String name) {
    return locate(
        (module, namespace) ->
            namespace.equals("System.Linq")
                && extensionClasses(module, namespace).stream()
                    .anyMatch(
                        type ->
                            type.name().equals("Enumerable") && !type.findMethods(name).isEmpty()));
  }

  private List<Location> locate(BiPredicate<ModuleDefinition, String> test) {
    List<Location> found = new ArrayList<>();
    for (Catalog.Entry entry : catalog.entries()) {
      if (test.test(entry.module(), entry.namespace())) {
        found.add(new Location(entry.namespace(), entry.module().name(), entry.isReferenced()));
      }
    }
    return List.copyOf(found);
  }
}
