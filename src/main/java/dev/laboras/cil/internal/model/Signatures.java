package dev.laboras.cil.internal.model;

import dev.laboras.cil.signature.ByReferenceType;
import dev.laboras.cil.signature.FunctionPointerType;
import dev.laboras.cil.signature.GenericInstanceType;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.ModifiedType;
import dev.laboras.cil.signature.MultiArrayType;
import dev.laboras.cil.signature.NamedType;
import dev.laboras.cil.signature.PointerType;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.cil.signature.TypeSignature;
import dev.laboras.cil.signature.VectorType;
import java.util.List;

/**
 * Compares signatures from different modules. Named types match by full name, because one module
 * may see a definition where another sees a reference, or a forwarder in some facade.
 */
public final class Signatures {
  private Signatures() {}

  /** Returns whether a use of a method, perhaps with extra arguments, matches its declaration. */
  public static boolean match(MethodSignature a, MethodSignature b) {
    return a.hasThis() == b.hasThis()
        && a.convention() == b.convention()
        && a.genericArity() == b.genericArity()
        && match(a.returnType(), b.returnType())
        && match(
            a.parameters().subList(0, a.fixedParameters()),
            b.parameters().subList(0, b.fixedParameters()));
  }

  public static boolean match(List<TypeSignature> a, List<TypeSignature> b) {
    boolean same = a.size() == b.size();
    for (int i = 0; same && i < a.size(); i++) {
      same = match(a.get(i), b.get(i));
    }
    return same;
  }

  public static boolean match(TypeSignature a, TypeSignature b) {
    if (a instanceof NamedType x && b instanceof NamedType y) {
      return x.name().equals(y.name()) && x.fullName().equals(y.fullName());
    } else if (a instanceof NamedType x && b instanceof PrimitiveType y) {
      return x.is("System", y.systemName());
    } else if (a instanceof PrimitiveType && b instanceof NamedType) {
      return match(b, a);
    } else if (a instanceof GenericInstanceType x && b instanceof GenericInstanceType y) {
      return match(x.genericType(), y.genericType()) && match(x.arguments(), y.arguments());
    } else if (a instanceof VectorType x && b instanceof VectorType y) {
      return match(x.element(), y.element());
    } else if (a instanceof ByReferenceType x && b instanceof ByReferenceType y) {
      return match(x.element(), y.element());
    } else if (a instanceof PointerType x && b instanceof PointerType y) {
      return match(x.element(), y.element());
    } else if (a instanceof MultiArrayType x && b instanceof MultiArrayType y) {
      return x.rank() == y.rank() && match(x.element(), y.element());
    } else if (a instanceof ModifiedType x && b instanceof ModifiedType y) {
      return x.required() == y.required()
          && match(x.modifier(), y.modifier())
          && match(x.element(), y.element());
    } else if (a instanceof FunctionPointerType x && b instanceof FunctionPointerType y) {
      return match(x.signature(), y.signature());
    }
    return a.equals(b);
  }
}
