package dev.laboras.cil.member;

import dev.laboras.cil.internal.text.Spelling;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.TypeSignature;
import org.jspecify.annotations.Nullable;

/** A method named by its type, name and signature. */
public record MethodReference(TypeSignature declaringType, String name, MethodSignature signature)
    implements Method {

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MethodReference that
        && declaringType.equals(that.declaringType)
        && name.equals(that.name)
        && signature.equals(that.signature);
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
