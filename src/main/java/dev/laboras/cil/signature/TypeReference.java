package dev.laboras.cil.signature;

import dev.laboras.cil.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A type named by its scope, namespace and name. Equality ignores the kind.
 *
 * @param kind whether signatures mark the type {@code class} or {@code valuetype}
 */
public record TypeReference(ResolutionScope scope, String namespace, String name, Kind kind)
    implements NamedType, ResolutionScope {

  /** What a reference knows of the type's semantics. */
  public enum Kind {
    CLASS,
    VALUE_TYPE,
    /** Read from a bare token, which does not say. A signature needs one of the other two. */
    UNKNOWN
  }

  /** Returns a reference to a class, interface or delegate. */
  public static TypeReference ofClass(ResolutionScope scope, String namespace, String name) {
    return new TypeReference(scope, namespace, name, Kind.CLASS);
  }

  /** Returns a reference to a struct or enum. */
  public static TypeReference ofValueType(ResolutionScope scope, String namespace, String name) {
    return new TypeReference(scope, namespace, name, Kind.VALUE_TYPE);
  }

  /** Returns a reference to the same type with another kind. */
  public TypeReference withKind(Kind newKind) {
    return newKind == kind ? this : new TypeReference(scope, namespace, name, newKind);
  }

  @Override
  public @Nullable TypeReference declaringType() {
    return scope instanceof TypeReference outer ? outer : null;
  }

  @Override
  public boolean isValueType() {
    return kind == Kind.VALUE_TYPE;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypeReference that
        && name.equals(that.name)
        && namespace.equals(that.namespace)
        && scope.equals(that.scope);
  }

  @Override
  public int hashCode() {
    return name.hashCode() * 31 + namespace.hashCode();
  }

  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
