package dev.laboras.internal.emit.tail;

import dev.laboras.cil.member.Method;
import dev.laboras.internal.bound.Vertex;
import dev.laboras.internal.emit.symbols.Routine;
import dev.laboras.internal.types.Callable;
import org.jspecify.annotations.Nullable;

/** Where a tail call can go: a routine, a functor's {@code Invoke}, or code outside the program. */
final class Node extends Vertex<Node> {
  /** Null outside the program. */
  final @Nullable Method method;

  /** The parameters of the method; null outside the program. */
  final @Nullable Callable callable;

  final @Nullable Routine routine;

  Node(@Nullable Method method, @Nullable Callable callable, @Nullable Routine routine) {
    this.method = method;
    this.callable = callable;
    this.routine = routine;
  }
}
