package dev.laboras.internal.types;

import org.jspecify.annotations.Nullable;

/** A member of a library type, as seen on one instantiation of that type. */
public sealed interface Member permits MethodSymbol, FieldSymbol, PropertySymbol, EventSymbol {
  String name();

  NamedType declaringType();

  boolean isStatic();

  boolean isPublic();

  /** What keeps a program from using this member, if anything. */
  @Nullable UnusableType obstacle();
}
