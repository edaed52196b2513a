package dev.laboras.internal.bound.lower;

import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.TypeSystem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The three methods that iterate a collection. */
record EnumeratorPattern(MethodSymbol getEnumerator, MethodSymbol moveNext, MethodSymbol current) {
  /**
   * Prefers the type's own {@code GetEnumerator}, which may return a struct, to its interfaces'.
   */
  static @Nullable EnumeratorPattern of(TypeSystem types, NamedType collection) {
    EnumeratorPattern own = through(collection);
    if (own != null) {
      return own;
    }
    for (NamedType contract :
        List.of(
            types.framework("System.Collections.Generic", "IEnumerable`1"),
            types.framework("System.Collections", "IEnumerable"))) {
      for (NamedType ancestor : collection.ancestors()) {
        if (ancestor.generic() == contract) {
          return through(ancestor);
        }
      }
    }
    return null;
  }

  private static @Nullable EnumeratorPattern through(NamedType collection) {
    MethodSymbol start = query(collection, "GetEnumerator");
    if (start == null || !(start.result() instanceof NamedType enumerator)) {
      return null;
    }
    MethodSymbol moveNext = query(enumerator, "MoveNext");
    MethodSymbol current = query(enumerator, "get_Current");
    return moveNext == null || current == null || moveNext.result().primitive() != Primitive.BOOL
        ? null
        : new EnumeratorPattern(start, moveNext, current);
  }

  private static @Nullable MethodSymbol query(NamedType type, String name) {
    MethodSymbol method = type.findMethod(name, List.of());
    return method == null || method.isStatic() || method.result().isVoid() ? null : method;
  }
}
