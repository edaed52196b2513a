package dev.laboras.cil.signature;

import dev.laboras.cil.internal.text.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A generic type with its arguments: {@code List<int>}. */
public record GenericInstanceType(NamedType genericType, List<TypeSignature> arguments)
    implements TypeSignature {
  /** Copies the arguments. */
  public GenericInstanceType {
    arguments = List.copyOf(arguments);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GenericInstanceType that
        && genericType.equals(that.genericType)
        && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    return genericType.hashCode() * 31 + arguments.hashCode();
  }

  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
