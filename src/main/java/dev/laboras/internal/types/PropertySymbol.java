package dev.laboras.internal.types;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.PropertyDefinition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A property or an indexer of a library type. */
public final class PropertySymbol implements Member {
  private final String name;
  private final @Nullable MethodSymbol getter;
  private final @Nullable MethodSymbol setter;
  private final MethodSymbol accessor;
  private final MethodSymbol signature;

  /** At least one accessor is there. */
  private PropertySymbol(
      String name, @Nullable MethodSymbol getter, @Nullable MethodSymbol setter) {
    this.name = name;
    this.getter = getter != null && getter.isPublic() ? getter : null;
    // An init-only setter belongs to C#'s object initializers.
    this.setter =
        setter != null
                && setter.isPublic()
                && !Signatures.requires(
                    setter.definition().signature().returnType(), "IsExternalInit")
            ? setter
            : null;
    this.accessor =
        getter != null && (getter.isPublic() || setter == null) ? getter : requireNonNull(setter);
    this.signature = accessor == getter ? accessor : accessor.withoutLastParameter();
  }

  /** Returns null for a property whose accessors make no sense. */
  static @Nullable PropertySymbol of(NamedType owner, PropertyDefinition definition) {
    MethodSymbol getter = accessor(owner, definition.getter());
    MethodSymbol setter = accessor(owner, definition.setter());
    boolean sound = setter != null ? !setter.parameters().isEmpty() : getter != null;
    return sound ? new PropertySymbol(definition.name(), getter, setter) : null;
  }

  static @Nullable MethodSymbol accessor(NamedType owner, @Nullable MethodDefinition definition) {
    return definition == null ? null : new MethodSymbol(owner, definition, List.of());
  }

  /** The getter, if it is public. */
  public @Nullable MethodSymbol getter() {
    return getter;
  }

  /** The setter, if a program may call it. */
  public @Nullable MethodSymbol setter() {
    return setter;
  }

  /** A method whose parameters are the indices. */
  public MethodSymbol signature() {
    return signature;
  }

  public Type type() {
    return accessor == signature
        ? accessor.result()
        : accessor.parameters().get(signature.parameters().size());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public NamedType declaringType() {
    return accessor.declaringType();
  }

  @Override
  public boolean isStatic() {
    return accessor.isStatic();
  }

  @Override
  public boolean isPublic() {
    return accessor.isPublic();
  }

  @Override
  public @Nullable UnusableType obstacle() {
    return accessor.obstacle();
  }
}
