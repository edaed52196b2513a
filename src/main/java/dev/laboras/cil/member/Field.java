package dev.laboras.cil.member;

import dev.laboras.cil.FieldDefinition;
import dev.laboras.cil.signature.TypeSignature;

/** A {@link FieldDefinition} or a {@link FieldReference}. */
public interface Field {
  /** Returns the type that holds the field. */
  TypeSignature declaringType();

  /** Returns the name. */
  String name();

  /** Returns the type as declared, with its generic variables unreplaced. */
  TypeSignature type();

  /** Returns this field as a member of another type, usually an instance of its generic one. */
  default FieldReference on(TypeSignature owner) {
    return new FieldReference(owner, name(), type());
  }
}
