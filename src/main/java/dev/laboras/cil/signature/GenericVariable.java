package dev.laboras.cil.signature;

import dev.laboras.cil.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** A generic parameter of the enclosing type ({@code !0}) or method ({@code !!0}), by position. */
public record GenericVariable(boolean ofMethod, int index) implements TypeSignature {

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GenericVariable that
        && ofMethod == that.ofMethod
        && index == that.index;
  }

  @Override
  public int hashCode() {
    return ofMethod ? ~index : index;
  }

  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
