package dev.laboras.internal.types;

import org.jspecify.annotations.Nullable;

/** A managed pointer: the type of a {@code ref} or {@code out} parameter. */
public final class ByRefType implements Type {
  private final Type element;

  ByRefType(Type element) {
    this.element = element;
  }

  public Type element() {
    return element;
  }

  @Override
  public @Nullable UnusableType obstacle() {
    return element.obstacle();
  }

  @Override
  public String toString() {
    return "ref " + element;
  }
}
