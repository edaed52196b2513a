package dev.laboras.cil.member;

import dev.laboras.cil.internal.text.Spelling;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.TypeSignature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A generic method with its type arguments. */
public record GenericMethod(Method method, List<TypeSignature> arguments) implements Method {
  /** Copies the arguments. */
  public GenericMethod {
    arguments = List.copyOf(arguments);
  }

  @Override
  public TypeSignature declaringType() {
    return method.declaringType();
  }

  @Override
  public String name() {
    return method.name();
  }

  @Override
  public MethodSignature signature() {
    return method.signature();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GenericMethod that
        && method.equals(that.method)
        && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    return method.hashCode() * 31 + arguments.hashCode();
  }

  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
