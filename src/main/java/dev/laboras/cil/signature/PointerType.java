package dev.laboras.cil.signature;

import dev.laboras.cil.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** An unmanaged pointer: {@code T*}. */
public record PointerType(TypeSignature element) implements TypeSignature {

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PointerType that && element.equals(that.element);
  }

  @Override
  public int hashCode() {
    return element.hashCode() * 31 + 11;
  }

  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
