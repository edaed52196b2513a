package dev.laboras.cil.signature;

import dev.laboras.cil.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** A type with a custom modifier: {@code modreq} if required, else {@code modopt}. */
public record ModifiedType(TypeSignature element, TypeSignature modifier, boolean required)
    implements TypeSignature {
  @Override
  public TypeSignature unmodified() {
    return element.unmodified();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ModifiedType that
        && element.equals(that.element)
        && modifier.equals(that.modifier)
        && required == that.required;
  }

  @Override
  public int hashCode() {
    return element.hashCode() * 31 + modifier.hashCode();
  }

  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
