package dev.laboras.cil.signature;

import dev.laboras.cil.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** A pointer to a function. */
public record FunctionPointerType(MethodSignature signature) implements TypeSignature {

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FunctionPointerType that && signature.equals(that.signature);
  }

  @Override
  public int hashCode() {
    return signature.hashCode() * 31 + 19;
  }

  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
