package dev.laboras.internal.emit.tail;

import dev.laboras.cil.member.Method;
import dev.laboras.internal.emit.symbols.Routine;
import dev.laboras.internal.types.Callable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a tail call can go: a routine, a functor's {@code Invoke}, or code outside the program. */
final class Node {
  /** Null outside the program. */
  final @Nullable Method method;

  /** The parameters of the method; null outside the program. */
  final @Nullable Callable callable;

  final @Nullable Routine routine;
  final List<Node> successors = new ArrayList<>();

  /** Nodes that lead to each other have the same number. */
  int component = -1;

  // For the search that finds the components.
  int order = -1;
  int lowest;

  Node(@Nullable Method method, @Nullable Callable callable, @Nullable Routine routine) {
    this.method = method;
    this.callable = callable;
    this.routine = routine;
  }
}
