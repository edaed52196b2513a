package dev.laboras.cil.signature;

import org.jspecify.annotations.Nullable;

/** Another module of the same assembly, or a native library, by its file name. */
public record ModuleReference(String name) implements ResolutionScope {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ModuleReference that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
