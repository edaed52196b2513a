package dev.laboras.cil.member;

import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.TypeSignature;
import java.util.List;

/** A {@link MethodDefinition}, a {@link MethodReference} or a {@link GenericMethod}. */
public interface Method {
  /** Returns the type that the method is called on. */
  TypeSignature declaringType();

  /** Returns the name; {@code .ctor} for a constructor. */
  String name();

  /** Returns the signature as declared, with its generic variables unreplaced. */
  MethodSignature signature();

  /** Returns this method as a member of another type, usually an instance of its generic one. */
  default MethodReference on(TypeSignature type) {
    return new MethodReference(type, name(), signature());
  }

  /** Returns this generic method applied to type arguments. */
  default GenericMethod instantiate(TypeSignature... arguments) {
    return new GenericMethod(this, List.of(arguments));
  }
}
