package dev.laboras.internal.emit.code;

import dev.laboras.cil.member.Method;
import dev.laboras.cil.member.MethodReference;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.MultiArrayType;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.cil.signature.TypeSignature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The methods that the runtime gives an array of several dimensions. */
record Matrix(MultiArrayType type) {
  Method constructor() {
    return method(".ctor", PrimitiveType.VOID, indices());
  }

  Method getter() {
    return method("Get", type.element(), indices());
  }

  Method address() {
    return method("Address", type.element().byReference(), indices());
  }

  Method setter() {
    List<TypeSignature> parameters = new ArrayList<>(indices());
    parameters.add(type.element());
    return method("Set", PrimitiveType.VOID, parameters);
  }

  private List<TypeSignature> indices() {
    return Collections.nCopies(type.rank(), PrimitiveType.INT32);
  }

  private Method method(String name, TypeSignature result, List<TypeSignature> parameters) {
    return new MethodReference(type, name, new MethodSignature(true, result, parameters));
  }
}
