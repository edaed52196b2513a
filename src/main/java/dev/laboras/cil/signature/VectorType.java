package dev.laboras.cil.signature;

import dev.laboras.cil.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** A one-dimensional array that starts at zero: {@code T[]}. */
public record VectorType(TypeSignature element) implements TypeSignature {

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VectorType that && element.equals(that.element);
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
