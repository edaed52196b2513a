package dev.laboras.internal.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type. Equal types of one {@link TypeSystem} are the same object, and {@code toString} spells a
 * type as source code does.
 */
public sealed interface Type
    permits NamedType, ArrayType, FunctionType, ByRefType, TypeParameter, UnusableType, PseudoType {

  /** The largest {@link #size} that a program may use. Each call can double that of a type. */
  int MAX_SIZE = 10_000;

  /** How many types its spelling names, itself included: {@code List<int[]>} has three. */
  default int size() {
    return 1;
  }

  /** The size of a type that is made of these, or any number past {@link #MAX_SIZE}. */
  static int sizeWith(List<Type> parts) {
    int size = 1;
    for (int i = 0; i < parts.size() && size <= MAX_SIZE; i++) {
      size += Math.min(parts.get(i).size(), MAX_SIZE);
    }
    return size;
  }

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
