package dev.laboras.internal.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type in a library's signature that no program of ours may touch.
 *
 * @param missingAssembly the assembly that could not be found, or null when the type is unsafe: a
 *     pointer, or a value that may live only on the stack
 */
public record UnusableType(String name, @Nullable String missingAssembly) implements Type {
  /** What stands in the way of a method that only a type parameter could call. */
  static final UnusableType STATIC_ABSTRACT = new UnusableType("a static abstract member", null);

  /** The name as it stands in a sentence. */
  public String quoted() {
    return equals(STATIC_ABSTRACT) ? name : "'" + name + "'";
  }

  @Override
  public UnusableType obstacle() {
    return this;
  }

  /** The first obstacle among {@code types}, if any. */
  static @Nullable UnusableType among(List<Type> types) {
    for (Type type : types) {
      UnusableType obstacle = type.obstacle();
      if (obstacle != null) {
        return obstacle;
      }
    }
    return null;
  }

  @Override
  public String toString() {
    return name;
  }
}
