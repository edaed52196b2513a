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
   * Prefers the type's own {@code GetEnumerator}, which may return a struct. An old collection's
   * yields plain objects, and gives way to an {@code IEnumerable<T>} that knows better.
   */
  static @Nullable EnumeratorPattern of(TypeSystem types, NamedType collection) {
    EnumeratorPattern own = through(collection);
    if (own != null && own.current.result() != types.object()) {
      return own;
    }
    NamedType typed =
        collection.onlyAncestor(types.framework("System.Collections.Generic", "IEnumerable`1"));
    if (typed != null) {
      return through(typed);
    }
    NamedType plain = collection.onlyAncestor(types.framework("System.Collections", "IEnumerable"));
    return own != null || plain == null ? own : through(plain);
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
