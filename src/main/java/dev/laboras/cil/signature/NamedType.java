package dev.laboras.cil.signature;

import dev.laboras.cil.TypeDefinition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type that has a name: a {@link TypeDefinition} or a {@link TypeReference}, and no other. */
public non-sealed interface NamedType extends TypeSignature {
  /** Returns the namespace, which is empty for the global one and usually for nested types. */
  String namespace();

  /** Returns the name, with the arity suffix of a generic type: {@code List`1}. */
  String name();

  /** Returns the type that this one is nested in, or null. */
  @Nullable NamedType declaringType();

  /** Returns whether the type is known to be a value type. */
  boolean isValueType();

  /** Returns the name in the form {@code Namespace.Outer/Inner}. */
  default String fullName() {
    String own = namespace().isEmpty() ? name() : namespace() + "." + name();
    NamedType outer = declaringType();
    return outer == null ? own : outer.fullName() + "/" + own;
  }

  /** Returns whether this is the top-level type {@code namespace.name}, of whatever assembly. */
  default boolean is(String namespace, String name) {
    return name().equals(name) && namespace().equals(namespace) && declaringType() == null;
  }

  /** Returns this generic type applied to type arguments. */
  default GenericInstanceType instantiate(TypeSignature... arguments) {
    return new GenericInstanceType(this, List.of(arguments));
  }
}
