package dev.laboras.internal.emit.tail;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.types.Callable;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * The room that a method's arguments take under the System V convention for x64. Mono ignores
 * {@code tail.} when the callee has more of them on the stack than the caller does.
 */
final class Footprint {
  private static final int INTEGER_REGISTERS = 6;
  private static final int REAL_REGISTERS = 8;

  private int integers;
  private int reals;

  /** How these are passed depends on their fields. */
  private final List<Type> structs = new ArrayList<>();

  Footprint(Node node) {
    Callable callable = requireNonNull(node.callable);
    integers = requireNonNull(node.method).signature().hasThis() ? 1 : 0;
    if (isStruct(callable.result())) {
      // It may be returned through a hidden pointer.
      integers++;
    }
    for (Type parameter : callable.parameters()) {
      Primitive storage = parameter.storage();
      if (isStruct(parameter)) {
        structs.add(parameter);
      } else if (storage != null && storage.isReal()) {
        reals++;
      } else {
        integers++;
      }
    }
  }

  private static boolean isStruct(Type type) {
    return type.isValueType() && type.storage() == null && !type.isVoid();
  }

  boolean fitsInRegisters() {
    return structs.isEmpty() && integers <= INTEGER_REGISTERS && reals <= REAL_REGISTERS;
  }

  /** Whether a method with the footprint {@code caller} is sure to have room for this one. */
  boolean fitsIn(Footprint caller) {
    if (!structs.isEmpty()) {
      return structs.equals(caller.structs) && integers <= caller.integers && reals <= caller.reals;
    }
    return integers <= Math.max(INTEGER_REGISTERS, caller.integers)
        && reals <= Math.max(REAL_REGISTERS, caller.reals);
  }
}
