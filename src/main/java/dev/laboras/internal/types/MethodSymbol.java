package dev.laboras.internal.types;

import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ParameterDefinition;
import dev.laboras.cil.attribute.CustomAttribute;
import dev.laboras.cil.flags.MethodFlags;
import dev.laboras.cil.flags.ParameterFlags;
import dev.laboras.cil.member.Constant;
import dev.laboras.cil.signature.CallingConvention;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method or constructor of a library type, with its type arguments once it has them. */
public final class MethodSymbol implements Member, Callable {
  private final NamedType declaringType;
  private final MethodDefinition definition;
  private final MethodDefinition defaults;
  private final List<TypeParameter> typeParameters;
  private final List<Type> typeArguments;
  private final List<Type> parameters;
  private final Type result;
  private final @Nullable UnusableType obstacle;

  MethodSymbol(NamedType declaringType, MethodDefinition definition, List<Type> typeArguments) {
    this(
        declaringType,
        definition,
        definition,
        typeArguments,
        definition.signature().parameters().size());
  }

  private MethodSymbol(
      NamedType declaringType,
      MethodDefinition definition,
      MethodDefinition defaults,
      List<Type> typeArguments,
      int parameterCount) {
    this.declaringType = declaringType;
    this.definition = definition;
    this.defaults = defaults;
    this.typeArguments = List.copyOf(typeArguments);
    TypeSystem types = declaringType.types();
    typeParameters =
        definition.signature().genericArity() == 0
            ? List.of()
            : TypeParameter.of(types, definition.genericParameters());
    Signatures signatures =
        new Signatures(
            types,
            declaringType.typeArguments(),
            typeArguments.isEmpty() ? typeParameters : typeArguments);
    parameters =
        List.copyOf(
            signatures.read(definition.signature().parameters().subList(0, parameterCount)));
    result = signatures.read(definition.signature().returnType());
    obstacle = findObstacle(definition, parameters, result);
  }

  private static @Nullable UnusableType findObstacle(
      MethodDefinition definition, List<Type> parameters, Type result) {
    if (definition.signature().convention() != CallingConvention.DEFAULT) {
      return new UnusableType("__arglist", null);
    }
    if (definition.isStatic() && definition.isVirtual()) {
      return UnusableType.STATIC_ABSTRACT;
    }
    UnusableType obstacle = UnusableType.among(parameters);
    return obstacle != null ? obstacle : result.obstacle();
  }

  public MethodDefinition definition() {
    return definition;
  }

  public List<TypeParameter> typeParameters() {
    return typeParameters;
  }

  public List<Type> typeArguments() {
    return typeArguments;
  }

  public MethodSymbol instantiate(List<Type> arguments) {
    return new MethodSymbol(declaringType, definition, defaults, arguments, parameters.size());
  }

  /** This virtual method as seen through an override, which has its own optional parameters. */
  MethodSymbol withDefaultsOf(MethodSymbol override) {
    return new MethodSymbol(
        declaringType, definition, override.definition, typeArguments, parameters.size());
  }

  /** A setter without its value parameter: what the indices of an indexer must fit. */
  MethodSymbol withoutLastParameter() {
    return new MethodSymbol(
        declaringType, definition, defaults, typeArguments, Math.max(0, parameters.size() - 1));
  }

  @Override
  public List<Type> parameters() {
    return parameters;
  }

  /** The parameters' types before any type argument is filled in. */
  public List<Type> declaredParameters() {
    return new Signatures(declaringType.types(), declaringType.typeParameters(), typeParameters)
        .read(definition.signature().parameters());
  }

  /** The parameters' types in terms of another method's type parameters, to compare the two. */
  List<Type> parametersWith(List<TypeParameter> others) {
    return others.isEmpty()
        ? parameters
        : declaringType.types().substitute(parameters, List.copyOf(others));
  }

  @Override
  public Type result() {
    return result;
  }

  /** Whether it can be called as it is: public, usable and not generic. */
  boolean isPlain() {
    return isPublic() && obstacle == null && typeParameters.isEmpty();
  }

  boolean isOverride() {
    return definition.isVirtual() && (definition.flags() & MethodFlags.NEW_SLOT) == 0;
  }

  public boolean hasParamsArray() {
    int last = parameters.size() - 1;
    return last >= 0
        && parameters.get(last) instanceof ArrayType array
        && array.rank() == 1
        && parameter(last).hasAttribute("System", "ParamArrayAttribute");
  }

  /** Whether a call may leave out the parameters from {@code start} up to {@code end}. */
  public boolean isOptional(int start, int end) {
    for (int i = start; i < end; i++) {
      if (!isOptional(defaults.parameters().get(i))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Visual Basic's defaults of Missing and of dates are no constants; such arguments are required.
   */
  private boolean isOptional(ParameterDefinition parameter) {
    return (parameter.flags() & ParameterFlags.OPTIONAL) != 0
        && (parameter.constant() != null
            || (parameters.get(parameter.index()) != declaringType.types().object()
                && !parameter.hasAttribute(
                    CompilerServices.NAMESPACE, "DateTimeConstantAttribute")));
  }

  /** The value of an optional parameter, or null when it is the zero of its type. */
  public @Nullable KnownValue defaultValue(int index) {
    ParameterDefinition parameter = defaults.parameters().get(index);
    Constant constant = parameter.constant();
    if (constant == null) {
      return KnownValue.ofDecimal(declaringType.types(), parameter);
    }
    Type type = parameters.get(index);
    return constant.value() == null
        ? null
        : KnownValue.of(
            declaringType.types(), constant, type instanceof ByRefType ref ? ref.element() : type);
  }

  /** The attribute of this simple name by which an optional parameter asks about its caller. */
  public @Nullable CustomAttribute callerAttribute(int index, String name) {
    return defaults.parameters().get(index).findAttribute(CompilerServices.NAMESPACE, name);
  }

  public String parameterName(int index) {
    return parameter(index).name();
  }

  /** Whether a by-reference parameter is one that C# calls {@code in}, which takes any value. */
  public boolean isReadOnlyReference(int index) {
    return parameter(index).hasAttribute(CompilerServices.NAMESPACE, "IsReadOnlyAttribute")
        || parameter(index).hasAttribute(CompilerServices.NAMESPACE, "RequiresLocationAttribute");
  }

  public boolean returnsReadOnlyReference() {
    return Signatures.requires(definition.signature().returnType(), "InAttribute");
  }

  private ParameterDefinition parameter(int index) {
    return definition.parameters().get(index);
  }

  @Override
  public String name() {
    return definition.name();
  }

  @Override
  public NamedType declaringType() {
    return declaringType;
  }

  @Override
  public boolean isStatic() {
    return definition.isStatic();
  }

  @Override
  public boolean isPublic() {
    return definition.isPublic();
  }

  @Override
  public @Nullable UnusableType obstacle() {
    return obstacle;
  }

  @Override
  public String toString() {
    List<? extends Type> generics = typeArguments.isEmpty() ? typeParameters : typeArguments;
    List<Object> spelt = new ArrayList<>(parameters);
    if (hasParamsArray()) {
      spelt.set(spelt.size() - 1, "params " + spelt.get(spelt.size() - 1));
    }
    return (definition.isConstructor() ? declaringType.toString() : declaringType + "." + name())
        + (generics.isEmpty() ? "" : Spelling.list("<", generics, ">"))
        + Spelling.list("(", spelt, ")");
  }
}
