package dev.laboras.cil.signature;

import dev.laboras.cil.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** A managed pointer: {@code T&}. */
public record ByReferenceType(TypeSignature element) implements TypeSignature {

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ByReferenceType that && element.equals(that.element);
  }

  @Override
  public int hashCode() {
    return element.hashCode() * 31 + 15;
  }

  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
