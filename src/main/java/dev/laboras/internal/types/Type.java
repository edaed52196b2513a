package dev.laboras.internal.types;

import org.jspecify.annotations.Nullable;

/**
 * A type. Equal types of one {@link TypeSystem} are the same object, and {@code toString} spells a
 * type as source code does.
 */
public sealed interface Type
    permits NamedType, ArrayType, FunctionType, ByRefType, TypeParameter, UnusableType, PseudoType {

  /** The primitive that this type is, if any. */
  default @Nullable Primitive primitive() {
    return null;
  }

  /** The primitive that holds this type's values: itself, or an enum's underlying type. */
  default @Nullable Primitive storage() {
    return null;
  }

  default boolean isValueType() {
    return false;
  }

  default boolean isReference() {
    return false;
  }

  default boolean isEnum() {
    return false;
  }

  default boolean isInterface() {
    return false;
  }

  default boolean isDelegate() {
    return false;
  }

  default boolean isVoid() {
    return false;
  }

  default boolean isError() {
    return this == PseudoType.ERROR;
  }

  /** The part of this type that keeps a program from using it, if there is one. */
  default @Nullable UnusableType obstacle() {
    return null;
  }
}
