package dev.laboras.internal.lang.immutant.runtime;

/** A function as a value. */
sealed interface Callable permits Builtin, Closure {
  String spelling();

  boolean isPure();

  boolean takes(int argumentCount);

  /** Returns how many arguments the function takes, for a sentence. */
  String arity();
}
