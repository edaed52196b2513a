package dev.laboras.internal.types;

import org.jspecify.annotations.Nullable;

/** An array. One of rank one is the runtime's vector. */
public final class ArrayType implements Type {
  /** The most dimensions that the runtime allows. */
  public static final int MAX_RANK = 32;

  private final Type element;
  private final int rank;
  private final int size;

  ArrayType(Type element, int rank) {
    this.element = element;
    this.rank = rank;
    this.size = 1 + element.size();
  }

  public Type element() {
    return element;
  }

  public int rank() {
    return rank;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isReference() {
    return true;
  }

  @Override
  public @Nullable UnusableType obstacle() {
    return element.obstacle();
  }

  @Override
  public String toString() {
    return element + "[" + ",".repeat(rank - 1) + "]";
  }
}
