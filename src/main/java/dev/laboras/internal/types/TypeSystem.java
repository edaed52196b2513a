package dev.laboras.internal.types;

import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.signature.AssemblyReference;
import dev.laboras.internal.types.assemblies.Assemblies;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The types of one compilation. A damaged assembly shows as a {@code BadImageException} from
 * whichever call first reads the damaged part.
 */
@SuppressWarnings("EnumOrdinal") // Tables by ordinal: an EnumMap reflects at start-up.
public final class TypeSystem {
  /** The interfaces that the runtime gives every vector, for its element type. */
  private static final Set<String> LIST_INTERFACES =
      Set.of(
          "IEnumerable`1", "ICollection`1", "IList`1", "IReadOnlyCollection`1", "IReadOnlyList`1");

  private final Assemblies assemblies;
  private final Library library;
  private final Map<TypeDefinition, NamedType> named = new ConcurrentHashMap<>();
  private final Map<TypeDefinition, Type> functors = new ConcurrentHashMap<>();
  private final Map<List<Object>, Type> composites = new ConcurrentHashMap<>();
  private final Map<Type, ArrayType> vectors = new ConcurrentHashMap<>();
  private final Map<Type, ByRefType> pointers = new ConcurrentHashMap<>();
  private final Map<String, NamedType> systemTypes = new ConcurrentHashMap<>();
  private final Map<String, Type> keywords = new LinkedHashMap<>();
  private final NamedType[] primitives = new NamedType[Primitive.values().length];
  private final NamedType object;
  private final NamedType string;
  private final NamedType voidType;

  private TypeSystem(Assemblies assemblies) {
    this.assemblies = assemblies;
    library = new Library(this, assemblies);
    object = system("Object");
    string = system("String");
    voidType = system("Void");
    for (Primitive primitive : Primitive.values()) {
      NamedType type = system(primitive.systemName());
      primitives[primitive.ordinal()] = type;
      keywords.put(primitive.keyword(), type);
    }
    for (Primitive sized :
        List.of(Primitive.INT32, Primitive.UINT32, Primitive.INT64, Primitive.UINT64)) {
      keywords.put(sized.systemName().toLowerCase(Locale.ROOT), primitives[sized.ordinal()]);
    }
    keywords.put("object", object);
    keywords.put("string", string);
    keywords.put("void", voidType);
  }

  /** Opens the core library of a framework folder, and the references. */
  public static TypeSystem open(Path framework, List<Path> references) {
    TypeSystem types = new TypeSystem(Assemblies.open(framework, references));
    types.adoptFunctors();
    return types;
  }

  /** Whether the framework is .NET, and not Mono or .NET Framework. */
  public boolean isDotNet() {
    return assemblies.isDotNet();
  }

  /**
   * The public assembly of {@code object}: mscorlib or System.Runtime. Its version is the
   * framework's.
   */
  public AssemblyReference coreLibrary() {
    return object.home();
  }

  /**
   * The assembly through which a program refers to a library's type: a facade, not a private one.
   */
  public AssemblyReference home(TypeDefinition definition) {
    return assemblies.home(definition);
  }

  /**
   * The definition behind a name in a library's signature, or null when its assembly is missing.
   */
  public @Nullable TypeDefinition resolve(dev.laboras.cil.signature.NamedType reference) {
    return assemblies.resolve(reference);
  }

  public Library library() {
    return library;
  }

  public NamedType of(Primitive primitive) {
    return primitives[primitive.ordinal()];
  }

  public NamedType object() {
    return object;
  }

  public NamedType string() {
    return string;
  }

  public NamedType voidType() {
    return voidType;
  }

  public @Nullable Type byKeyword(String word) {
    return keywords.get(word);
  }

  public Set<String> keywords() {
    return Collections.unmodifiableSet(keywords.keySet());
  }

  /** A type of the {@code System} namespace that every framework has. */
  public NamedType system(String name) {
    NamedType known = systemTypes.get(name);
    return known != null ? known : intern(systemTypes, name, framework("System", name));
  }

  /** A type that every framework has. */
  public NamedType framework(String namespace, String name) {
    return named(assemblies.require(namespace, name));
  }

  public ArrayType array(Type element, int rank) {
    if (rank > 1) {
      return (ArrayType) intern(composites, List.of(rank, element), new ArrayType(element, rank));
    }
    ArrayType known = vectors.get(element);
    return known != null ? known : intern(vectors, element, new ArrayType(element, 1));
  }

  public ByRefType byRef(Type element) {
    ByRefType known = pointers.get(element);
    return known != null ? known : intern(pointers, element, new ByRefType(element));
  }

  public FunctionType function(Type result, List<Type> parameters) {
    List<Object> key = List.of(result, List.copyOf(parameters));
    Type known = composites.get(key);
    return (FunctionType)
        (known != null
            ? known
            : intern(composites, key, new FunctionType(result, parameters, null)));
  }

  /** The type of a method or function as a value; NONE if it takes or returns by reference. */
  public Type functionOf(Callable callable) {
    boolean byValue = !(callable.result() instanceof ByRefType);
    for (Type parameter : callable.parameters()) {
      byValue &= !(parameter instanceof ByRefType);
    }
    return byValue ? function(callable.result(), callable.parameters()) : PseudoType.NONE;
  }

  /** What calling a value of a function or delegate type calls; null for any other type. */
  public @Nullable Callable signatureOf(Type type) {
    if (type instanceof NamedType delegate && delegate.isDelegate()) {
      for (Member member : delegate.members("Invoke")) {
        if (member instanceof MethodSymbol invoke && invoke.obstacle() == null) {
          return invoke;
        }
      }
    }
    return type instanceof FunctionType function ? function : null;
  }

  /** The class whose members a value of this type has. */
  public NamedType classOf(Type type) {
    if (type instanceof NamedType own) {
      return own;
    }
    return type instanceof ArrayType
        ? system("Array")
        : type.isDelegate() ? system("MulticastDelegate") : object;
  }

  /** The {@code T} of {@code Nullable<T>}; null for any other type. */
  public @Nullable Type valueOfNullable(Type type) {
    return type instanceof NamedType generic
            && generic.typeArguments().size() == 1
            && generic.definition().is("System", "Nullable`1")
        ? generic.typeArguments().get(0)
        : null;
  }

  /** The {@code T} of an interface that {@code T[]} implements; null for any other type. */
  public @Nullable Type elementOfListInterface(Type type) {
    return type instanceof NamedType generic
            && generic.typeArguments().size() == 1
            && generic.definition().namespace().equals("System.Collections.Generic")
            && LIST_INTERFACES.contains(generic.definition().name())
        ? generic.typeArguments().get(0)
        : null;
  }

  /** Replaces a generic method's type parameters. */
  public Type substitute(Type type, List<Type> arguments) {
    if (type instanceof TypeParameter parameter) {
      return arguments.get(parameter.index());
    }
    if (type instanceof ArrayType array) {
      return array(substitute(array.element(), arguments), array.rank());
    }
    if (type instanceof ByRefType pointer) {
      return byRef(substitute(pointer.element(), arguments));
    }
    return type instanceof NamedType generic && !generic.typeArguments().isEmpty()
        ? instantiate(generic.generic(), substitute(generic.typeArguments(), arguments))
        : type;
  }

  public List<Type> substitute(List<Type> list, List<Type> arguments) {
    List<Type> result = new ArrayList<>(list.size());
    for (Type type : list) {
      result.add(substitute(type, arguments));
    }
    return result;
  }

  NamedType instantiate(NamedType generic, List<Type> arguments) {
    List<Object> key = List.of(generic.definition(), List.copyOf(arguments));
    Type known = composites.get(key);
    return (NamedType)
        (known != null ? known : intern(composites, key, new NamedType(this, generic, arguments)));
  }

  NamedType named(TypeDefinition definition) {
    NamedType known = named.get(definition);
    return known != null
        ? known
        : intern(named, definition, new NamedType(this, definition, assemblies.isCore(definition)));
  }

  /** The type of a definition; that of a functor, or of its delegate, is a function type. */
  Type typeOf(TypeDefinition definition) {
    TypeDefinition outer = definition.declaringType();
    if (outer != null
        && definition.name().equals(FunctionType.DELEGATE_NAME)
        && typeOf(outer) instanceof FunctionType functor) {
      return functor.delegate();
    }
    return definition.namespace().equals(FunctionType.NAMESPACE)
        ? functorOf(definition)
        : named(definition);
  }

  /** Makes the functors of the references, in their order, the program's own function types. */
  private void adoptFunctors() {
    for (ModuleDefinition module : assemblies.references()) {
      for (String name :
          module.hasNamespace(FunctionType.NAMESPACE)
              ? module.typeNames(FunctionType.NAMESPACE)
              : List.<String>of()) {
        TypeDefinition definition = module.findType(FunctionType.NAMESPACE, name);
        if (definition != null && functorOf(definition) instanceof FunctionType functor) {
          composites.putIfAbsent(List.of(functor.result(), functor.parameters()), functor);
        }
      }
    }
  }

  private synchronized Type functorOf(TypeDefinition definition) {
    Type known = functors.get(definition);
    if (known != null) {
      return known;
    }
    // It is a plain class while its signature is read, in case that mentions the class itself.
    NamedType plain = named(definition);
    functors.put(definition, plain);
    MethodDefinition invoke =
        definition.findMethods("Invoke").size() == 1
            ? definition.findMethods("Invoke").get(0)
            : null;
    MethodSymbol signature = invoke == null ? null : new MethodSymbol(plain, invoke, List.of());
    if (signature == null || signature.obstacle() != null || !plain.isPublic()) {
      return plain;
    }
    FunctionType functor = new FunctionType(signature.result(), signature.parameters(), plain);
    functors.put(definition, functor);
    return functor;
  }

  /** Two threads may make the same type at once; both get the one that was stored first. */
  private static <K, V> V intern(Map<K, V> map, K key, V fresh) {
    V earlier = map.putIfAbsent(key, fresh);
    return earlier != null ? earlier : fresh;
  }
}
