package dev.laboras.cil.member;

import dev.laboras.cil.internal.text.Spelling;
import dev.laboras.cil.signature.TypeSignature;
import org.jspecify.annotations.Nullable;

/** A field named by its owner, name and type. */
public record FieldReference(TypeSignature declaringType, String name, TypeSignature type)
    implements Field {

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FieldReference that
        && declaringType.equals(that.declaringType)
        && name.equals(that.name)
        && type.equals(that.type);
  }

  @Override
  public int hashCode() {
    return declaringType.hashCode() * 31 + name.hashCode();
  }

  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
