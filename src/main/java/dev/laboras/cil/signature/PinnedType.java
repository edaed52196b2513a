package dev.laboras.cil.signature;

import dev.laboras.cil.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** The type of a local that keeps its target from moving. */
public record PinnedType(TypeSignature element) implements TypeSignature {

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PinnedType that && element.equals(that.element);
  }

  @Override
  public int hashCode() {
    return element.hashCode() * 31 + 10;
  }

  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
