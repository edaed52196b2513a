package dev.laboras.internal.types.rules;

import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeParameter;
import dev.laboras.internal.types.TypeSystem;
import java.util.List;

/** Checks type arguments against what their parameters demand. */
public final class Constraints {
  private Constraints() {}

  /** Returns the index of the first type argument of {@code type} that is not allowed, or -1. */
  public static int firstViolated(TypeSystem types, NamedType type) {
    return firstViolated(
        types, type.typeParameters(), type.typeArguments(), List.of(), type.typeArguments());
  }

  /** Returns the index of the first type argument of {@code method} that is not allowed, or -1. */
  public static int firstViolated(TypeSystem types, MethodSymbol method) {
    return firstViolated(
        types,
        method.typeParameters(),
        method.declaringType().typeArguments(),
        method.typeArguments(),
        method.typeArguments());
  }

  private static int firstViolated(
      TypeSystem types,
      List<TypeParameter> parameters,
      List<Type> ofType,
      List<Type> ofMethod,
      List<Type> arguments) {
    Subtyping subtyping = new Subtyping(types);
    for (int i = 0; i < parameters.size(); i++) {
      Type argument = arguments.get(i);
      if (!hasRequiredKind(types, parameters.get(i), argument)) {
        return i;
      }
      for (Type bound : parameters.get(i).bounds(ofType, ofMethod)) {
        if (argument != bound && !subtyping.inherits(argument, bound)) {
          return i;
        }
      }
    }
    return -1;
  }

  private static boolean hasRequiredKind(TypeSystem types, TypeParameter parameter, Type argument) {
    if (argument.isValueType()) {
      return !parameter.needsReference()
          && !(parameter.needsValue() && types.valueOfNullable(argument) != null);
    }
    return !parameter.needsValue() && (!parameter.needsConstructor() || isCreatable(argument));
  }

  private static boolean isCreatable(Type type) {
    if (type instanceof NamedType named && !named.isAbstract()) {
      for (MethodSymbol constructor : named.constructors()) {
        if (constructor.isPublic() && constructor.parameters().isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }
}
