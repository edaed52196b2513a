package dev.laboras.internal.types;

import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.flags.TypeFlags;
import dev.laboras.cil.member.AttributedType;
import dev.laboras.cil.signature.AssemblyReference;
import dev.laboras.cil.signature.TypeSignature;
import dev.laboras.internal.types.assemblies.Assemblies;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A class, interface, struct, enum or delegate of a library, with its type arguments if it has any.
 * Its lazy fields need no lock, as every thread computes the same immutable value for them.
 */
public final class NamedType implements Type {
  /** Only damaged metadata has more ancestors, because its inheritance never ends. */
  private static final int MAX_ANCESTORS = 2_000;

  private static final Set<String> STACK_ONLY =
      Set.of("TypedReference", "ArgIterator", "RuntimeArgumentHandle");

  private final TypeSystem types;
  private final TypeDefinition definition;
  private final NamedType generic;
  private final List<Type> typeArguments;
  private final @Nullable Primitive primitive;
  private final @Nullable String keyword;
  private final boolean isVoid;
  private final boolean isValueType;
  private final boolean isEnum;
  private final int size;
  private final MemberTable members;
  private volatile @Nullable List<TypeParameter> typeParameters;
  private volatile @Nullable List<NamedType> lineage;
  private volatile @Nullable List<NamedType> ancestors;
  private volatile @Nullable Boolean isStackOnly;

  NamedType(TypeSystem types, TypeDefinition definition, boolean isCore) {
    this.types = types;
    this.definition = definition;
    generic = this;
    typeArguments = List.of();
    size = 1;
    String systemName = isCore && definition.namespace().equals("System") ? definition.name() : "";
    primitive = Primitive.withSystemName(systemName);
    isVoid = systemName.equals("Void");
    boolean lowerCased = isVoid || systemName.equals("Object") || systemName.equals("String");
    keyword =
        primitive != null
            ? primitive.keyword()
            : lowerCased ? systemName.toLowerCase(Locale.ROOT) : null;
    isEnum = primitive == null && definition.isEnum();
    isValueType = primitive != null || (!isVoid && definition.isValueType());
    members = new MemberTable(this);
  }

  NamedType(TypeSystem types, NamedType generic, List<Type> typeArguments) {
    this.types = types;
    this.generic = generic;
    this.typeArguments = List.copyOf(typeArguments);
    size = Type.sizeWith(typeArguments);
    definition = generic.definition;
    primitive = null;
    keyword = null;
    isVoid = false;
    isEnum = generic.isEnum;
    isValueType = generic.isValueType;
    members = new MemberTable(this);
  }

  TypeSystem types() {
    return types;
  }

  public TypeDefinition definition() {
    return definition;
  }

  /** The assembly through which a program refers to this type. */
  public AssemblyReference home() {
    return types.home(definition);
  }

  /** This type with no type arguments. */
  public NamedType generic() {
    return generic;
  }

  public List<Type> typeArguments() {
    return typeArguments;
  }

  /** The parameters, those of enclosing types first. */
  public List<TypeParameter> typeParameters() {
    List<TypeParameter> known = generic.typeParameters;
    if (known == null) {
      known = TypeParameter.of(types, definition.genericParameters());
      generic.typeParameters = known;
    }
    return known;
  }

  public NamedType instantiate(List<Type> arguments) {
    return types.instantiate(generic, arguments);
  }

  /** The type arguments that a type nested in this one, or in a base of it, takes over. */
  public List<Type> argumentsFor(NamedType nested) {
    for (NamedType type : lineage()) {
      if (type.definition == nested.definition.declaringType()) {
        return type.typeArguments;
      }
    }
    return List.of();
  }

  @Override
  public @Nullable Primitive primitive() {
    return primitive;
  }

  @Override
  public @Nullable Primitive storage() {
    if (isEnum) {
      for (Member member : members("value__")) {
        if (member instanceof FieldSymbol field) {
          return field.type().primitive();
        }
      }
    }
    return primitive;
  }

  @Override
  public boolean isValueType() {
    return isValueType;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isReference() {
    return !isValueType && !isVoid;
  }

  @Override
  public boolean isEnum() {
    return isEnum && storage() != null;
  }

  @Override
  public boolean isInterface() {
    return definition.isInterface();
  }

  @Override
  public boolean isDelegate() {
    NamedType base = isValueType ? null : base();
    return base != null && base.definition.is("System", "MulticastDelegate");
  }

  @Override
  public boolean isVoid() {
    return isVoid;
  }

  public boolean isSealed() {
    return (definition.flags() & TypeFlags.SEALED) != 0;
  }

  public boolean isAbstract() {
    return (definition.flags() & TypeFlags.ABSTRACT) != 0;
  }

  /** Whether a program can see this type. Enclosing types are checked as they are named. */
  public boolean isPublic() {
    return definition.isPublic();
  }

  @Override
  public @Nullable UnusableType obstacle() {
    if (isValueType && primitive == null && generic.isStackOnly()) {
      return new UnusableType(toString(), null);
    }
    return UnusableType.among(typeArguments);
  }

  private boolean isStackOnly() {
    Boolean known = isStackOnly;
    if (known == null) {
      known =
          definition.hasAttribute(CompilerServices.NAMESPACE, "IsByRefLikeAttribute")
              || (definition.namespace().equals("System")
                  && STACK_ONLY.contains(definition.name()));
      isStackOnly = known;
    }
    return known;
  }

  public @Nullable NamedType base() {
    List<NamedType> chain = lineage();
    return chain.size() > 1 ? chain.get(1) : null;
  }

  /** This type, then its base classes from the nearest on. */
  public List<NamedType> lineage() {
    List<NamedType> known = lineage;
    if (known == null) {
      List<NamedType> chain = new ArrayList<>();
      for (Type next = this;
          next instanceof NamedType type && chain.size() < MAX_ANCESTORS;
          next = type.declaredBase()) {
        chain.add(type);
      }
      known = List.copyOf(chain);
      lineage = known;
    }
    return known;
  }

  /** The lineage, then every interface that it implements. */
  public List<NamedType> ancestors() {
    List<NamedType> known = ancestors;
    if (known == null) {
      List<NamedType> all = new ArrayList<>(lineage());
      Set<NamedType> seen = new HashSet<>(all);
      for (int i = 0; i < all.size() && all.size() < MAX_ANCESTORS; i++) {
        NamedType type = all.get(i);
        for (AttributedType implemented : type.definition.interfaces()) {
          if (type.signatures().read(implemented.type()) instanceof NamedType contract
              && seen.add(contract)) {
            all.add(contract);
          }
        }
      }
      known = List.copyOf(all);
      ancestors = known;
    }
    return known;
  }

  /** The ancestor that is an instance of {@code generic}, if there is just one. */
  public @Nullable NamedType onlyAncestor(NamedType generic) {
    NamedType found = null;
    for (NamedType ancestor : ancestors()) {
      if (ancestor.generic == generic) {
        if (found != null) {
          return null;
        }
        found = ancestor;
      }
    }
    return found;
  }

  /** The base class at which the lineage breaks off because its assembly is missing, if any. */
  public @Nullable UnusableType missingAncestor() {
    List<NamedType> chain = lineage();
    return chain.get(chain.size() - 1).declaredBase() instanceof UnusableType missing
        ? missing
        : null;
  }

  private @Nullable Type declaredBase() {
    TypeSignature base = definition.baseType();
    return base == null ? null : signatures().read(base);
  }

  Signatures signatures() {
    return new Signatures(types, typeArguments, List.of());
  }

  /** A nested type, declared or inherited. */
  public @Nullable NamedType nestedType(String name) {
    for (NamedType type : lineage()) {
      TypeDefinition nested = type.definition.findNestedType(name);
      if (nested != null) {
        return types.named(nested);
      }
    }
    return null;
  }

  /**
   * What a name means on this type: one field, property or event, or the overloads of a method with
   * the most derived first. It holds a member that is not public only when none is.
   */
  public List<Member> members(String name) {
    return members.find(name);
  }

  public Set<String> memberNames() {
    return members.names();
  }

  /** The public constructors. */
  public List<MethodSymbol> constructors() {
    return members.constructors();
  }

  /** The public indexers, the most derived first. */
  public List<PropertySymbol> indexers() {
    return members.indexers();
  }

  /** The usable operator methods of a name, such as {@code op_Addition}. */
  public List<MethodSymbol> operators(String name, int arity) {
    List<MethodSymbol> operators = new ArrayList<>();
    for (Member member : members(name)) {
      if (member instanceof MethodSymbol method
          && method.isStatic()
          && method.isPlain()
          && method.parameters().size() == arity) {
        operators.add(method);
      }
    }
    return operators;
  }

  /** The usable method with exactly these parameters, if any. */
  public @Nullable MethodSymbol findMethod(String name, List<Type> parameters) {
    for (Member member : members(name)) {
      if (member instanceof MethodSymbol method
          && method.parameters().equals(parameters)
          && method.isPlain()) {
        return method;
      }
    }
    return null;
  }

  /** A method that every framework has. */
  public MethodSymbol method(String name, List<Type> parameters) {
    MethodSymbol method = findMethod(name, parameters);
    if (method == null) {
      throw Assemblies.incomplete(
          qualifiedName() + "." + name + Spelling.list("(", parameters, ")"));
    }
    return method;
  }

  /** The spelling with the namespace. */
  public String qualifiedName() {
    TypeDefinition outermost = definition;
    for (TypeDefinition outer = definition; outer != null; outer = outer.declaringType()) {
      outermost = outer;
    }
    return keyword != null || outermost.namespace().isEmpty()
        ? toString()
        : outermost.namespace() + "." + this;
  }

  @Override
  public String toString() {
    return keyword != null
        ? keyword
        : spell(definition, typeArguments.isEmpty() ? typeParameters() : typeArguments);
  }

  private static String spell(TypeDefinition type, List<? extends Type> arguments) {
    TypeDefinition outer = type.declaringType();
    int inherited =
        outer == null ? 0 : Math.min(outer.genericParameters().size(), arguments.size());
    String prefix = outer == null ? "" : spell(outer, arguments.subList(0, inherited)) + ".";
    List<? extends Type> own = arguments.subList(inherited, arguments.size());
    return prefix
        + Spelling.withoutArity(type.name())
        + (own.isEmpty() ? "" : Spelling.list("<", own, ">"));
  }
}
