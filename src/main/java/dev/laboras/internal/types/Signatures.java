package dev.laboras.internal.types;

import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.signature.ByReferenceType;
import dev.laboras.cil.signature.GenericInstanceType;
import dev.laboras.cil.signature.GenericVariable;
import dev.laboras.cil.signature.ModifiedType;
import dev.laboras.cil.signature.MultiArrayType;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.cil.signature.ResolutionScope;
import dev.laboras.cil.signature.TypeReference;
import dev.laboras.cil.signature.TypeSignature;
import dev.laboras.cil.signature.VectorType;
import java.util.ArrayList;
import java.util.List;

/** Turns the signatures of one member into types, filling in generic arguments. */
final class Signatures {
  private final TypeSystem types;
  private final List<? extends Type> ofType;
  private final List<? extends Type> ofMethod;

  Signatures(TypeSystem types, List<? extends Type> ofType, List<? extends Type> ofMethod) {
    this.types = types;
    this.ofType = ofType;
    this.ofMethod = ofMethod;
  }

  List<Type> read(List<TypeSignature> signatures) {
    List<Type> list = new ArrayList<>(signatures.size());
    for (TypeSignature signature : signatures) {
      list.add(readValue(signature));
    }
    return list;
  }

  /** Reads a type that values have, which void is not. */
  Type readValue(TypeSignature signature) {
    Type type = read(signature);
    return type.isVoid() ? new UnusableType("void", null) : type;
  }

  Type read(TypeSignature modified) {
    TypeSignature signature = modified.unmodified();
    if (signature instanceof PrimitiveType primitive) {
      return types.system(primitive.systemName());
    }
    if (signature instanceof dev.laboras.cil.signature.NamedType name) {
      TypeDefinition definition = types.resolve(name);
      return definition == null ? missing(name) : types.typeOf(definition);
    }
    if (signature instanceof GenericInstanceType instance) {
      Type generic = read(instance.genericType());
      if (generic instanceof NamedType named
          && named.typeParameters().size() == instance.arguments().size()) {
        return named.instantiate(read(instance.arguments()));
      }
      return generic instanceof UnusableType ? generic : unsafe(signature);
    }
    if (signature instanceof GenericVariable variable) {
      List<? extends Type> arguments = variable.ofMethod() ? ofMethod : ofType;
      return variable.index() < arguments.size()
          ? arguments.get(variable.index())
          : unsafe(signature);
    }
    if (signature instanceof VectorType vector) {
      return types.array(readValue(vector.element()), 1);
    }
    if (signature instanceof MultiArrayType array && array.rank() > 1) {
      return types.array(readValue(array.element()), array.rank());
    }
    return signature instanceof ByReferenceType pointer
        ? types.byRef(readValue(pointer.element()))
        : unsafe(signature);
  }

  /** Whether the type carries the required modifier of this simple name. */
  static boolean requires(TypeSignature signature, String modifier) {
    for (TypeSignature rest = signature;
        rest instanceof ModifiedType modified;
        rest = modified.element()) {
      if (modified.modifier() instanceof dev.laboras.cil.signature.NamedType type
          && type.name().equals(modifier)) {
        return true;
      }
    }
    return false;
  }

  private static Type missing(dev.laboras.cil.signature.NamedType name) {
    ResolutionScope scope = ((TypeReference) name).scope();
    while (scope instanceof TypeReference outer) {
      scope = outer.scope();
    }
    return new UnusableType(name.fullName(), scope.name());
  }

  private static Type unsafe(TypeSignature signature) {
    return new UnusableType(signature.toString(), null);
  }
}
