package dev.laboras.cil.signature;

/** A type as a signature or an instruction spells it. {@code toString} gives the ILAsm spelling. */
public sealed interface TypeSignature
    permits PrimitiveType,
        NamedType,
        VectorType,
        MultiArrayType,
        ByReferenceType,
        PointerType,
        GenericInstanceType,
        GenericVariable,
        ModifiedType,
        PinnedType,
        FunctionPointerType {

  /** Returns {@code this[]}. */
  default VectorType vector() {
    return new VectorType(this);
  }

  /** Returns {@code this&}. */
  default ByReferenceType byReference() {
    return new ByReferenceType(this);
  }

  /** Returns {@code this*}. */
  default PointerType pointer() {
    return new PointerType(this);
  }

  /** Returns this type without its outer custom modifiers. */
  default TypeSignature unmodified() {
    return this;
  }
}
