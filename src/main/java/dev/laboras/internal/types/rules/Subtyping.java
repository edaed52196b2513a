package dev.laboras.internal.types.rules;

import dev.laboras.internal.types.ArrayType;
import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeSystem;

/** Which types' objects are also objects of another type: inheritance, interfaces and variance. */
final class Subtyping {
  /**
   * Variance is undecidable in general; a hostile library could make the question grow for ever.
   */
  private static final int MAX_DEPTH = 64;

  private final TypeSystem types;

  Subtyping(TypeSystem types) {
    this.types = types;
  }

  /** Whether a value of {@code from}, boxed if need be, is an object of the type {@code to}. */
  boolean inherits(Type from, Type to) {
    return inherits(from, to, 0);
  }

  private boolean inherits(Type from, Type to, int depth) {
    if (!to.isReference() || !(from.isReference() || from.isValueType()) || depth > MAX_DEPTH) {
      return false;
    }
    if (from == to || to == types.object()) {
      return true;
    }
    if (from instanceof ArrayType source) {
      if (to instanceof ArrayType target) {
        return source.rank() == target.rank() && refers(source.element(), target.element(), depth);
      }
      Type element = types.elementOfListInterface(to);
      if (element != null) {
        return source.rank() == 1 && refers(source.element(), element, depth);
      }
    }
    if (!(to instanceof NamedType target)) {
      return false;
    }
    NamedType own = types.classOf(from);
    for (NamedType ancestor : to.isInterface() ? own.ancestors() : own.lineage()) {
      if (ancestor == target || varies(ancestor, target, depth)) {
        return true;
      }
    }
    return false;
  }

  private boolean refers(Type from, Type to, int depth) {
    return from == to || (from.isReference() && inherits(from, to, depth + 1));
  }

  private boolean varies(NamedType from, NamedType to, int depth) {
    if (from.generic() != to.generic()) {
      return false;
    }
    for (int i = 0; i < from.typeArguments().size(); i++) {
      Type own = from.typeArguments().get(i);
      Type wanted = to.typeArguments().get(i);
      boolean fits =
          switch (to.typeParameters().get(i).variance()) {
            case NONE -> own == wanted;
            case OUT -> refers(own, wanted, depth);
            case IN -> refers(wanted, own, depth);
          };
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  /** Whether one object could have both of these reference types. */
  boolean mayOverlap(Type a, Type b) {
    if (!a.isReference() || !b.isReference()) {
      return false;
    }
    if (a instanceof ArrayType left && b instanceof ArrayType right) {
      return a == b || (left.rank() == right.rank() && mayOverlap(left.element(), right.element()));
    }
    return inherits(a, b)
        || inherits(b, a)
        || (a.isInterface() && mayImplement(b, a))
        || (b.isInterface() && mayImplement(a, b));
  }

  private boolean mayImplement(Type type, Type contract) {
    if (type instanceof ArrayType array) {
      Type element = types.elementOfListInterface(contract);
      return element != null && array.rank() == 1 && mayOverlap(array.element(), element);
    }
    return type instanceof NamedType named && !named.isSealed();
  }
}
