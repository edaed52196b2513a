package dev.laboras.internal.types;

import java.util.List;

/** Something with parameters and a result: a library method, a function, or a function type. */
public interface Callable {
  /** The parameters' types; a {@code ref} or {@code out} parameter has a {@link ByRefType}. */
  List<Type> parameters();

  Type result();
}
