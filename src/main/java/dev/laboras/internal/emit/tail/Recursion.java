package dev.laboras.internal.emit.tail;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.member.Method;
import dev.laboras.internal.bound.Vertex;
import dev.laboras.internal.emit.optimize.TailCalls;
import dev.laboras.internal.emit.symbols.Functor;
import dev.laboras.internal.emit.symbols.Routine;
import dev.laboras.internal.emit.symbols.Symbols;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tail calls that can lead back to their caller through tail calls alone, and marks them.
 * Any other call would grow the stack by a bounded amount or else in spite of the mark, so it stays
 * as it is: a JIT may inline it, and its caller shows in stack traces.
 *
 * <p>A result only ever converts one way, so every call of such a cycle returns the same type.
 */
public final class Recursion {
  private final Symbols symbols;
  private final boolean isLibrary;
  private final Node outside = new Node(null, null, null);
  private final Map<Method, Node> nodes = new LinkedHashMap<>();

  private Recursion(Symbols symbols, boolean isLibrary) {
    this.symbols = symbols;
    this.isLibrary = isLibrary;
  }

  /** Rewrites the tail calls of a program whose routines all have their code. */
  public static void releaseFrames(Symbols symbols, List<Routine> routines, boolean isLibrary) {
    Recursion graph = new Recursion(symbols, isLibrary);
    List<Node> callers = graph.addNodes(routines);
    if (callers.isEmpty()) {
      return;
    }
    for (Node caller : callers) {
      graph.addEdges(caller);
    }
    Vertex.numberComponents(callers);
    Packing packing = new Packing(symbols, graph.widenedComponents(callers));
    for (Node caller : callers) {
      graph.mark(caller, packing);
    }
    for (Node caller : callers) {
      packing.moveCode(caller);
    }
  }

  /** Returns the nodes of the routines that make tail calls; no other can be in a cycle. */
  private List<Node> addNodes(List<Routine> routines) {
    for (Functor functor : symbols.functors()) {
      Node invoke = new Node(functor.invoke(), functor.function(), null);
      nodes.put(functor.invoke(), invoke);
      outside.successors.add(invoke);
      if (isLibrary || functor.isImported()) {
        invoke.successors.add(outside);
      }
    }
    List<Node> callers = new ArrayList<>();
    for (Routine routine : routines) {
      if (!routine.tailCallees().isEmpty()) {
        Node caller = new Node(routine.method(), routine.function(), routine);
        nodes.put(routine.method(), caller);
        callers.add(caller);
      }
    }
    return callers;
  }

  private void addEdges(Node caller) {
    Routine routine = requireNonNull(caller.routine);
    for (Method callee : routine.tailCallees()) {
      Node target = target(routine, callee);
      if (target != null) {
        caller.successors.add(target);
      }
    }
    if (routine.closure() != null) {
      requireNonNull(nodes.get(routine.closure().functor().invoke())).successors.add(caller);
    } else if (routine.escapes() || (isLibrary && routine.method().isPublic())) {
      outside.successors.add(caller);
    }
  }

  private @Nullable Node target(Routine caller, Method callee) {
    Node known = nodes.get(callee);
    if (known == null) {
      return caller.callsOut(callee) ? outside : null;
    }
    return requireNonNull(known.callable).result() == caller.function().result() ? known : null;
  }

  /** The components in which some call needs more room on the stack than its caller has. */
  private BitSet widenedComponents(List<Node> callers) {
    BitSet widened = new BitSet();
    for (Node caller : callers) {
      for (Node callee : caller.successors) {
        if (callee.component() == caller.component()
            && callee != outside
            && !new Footprint(callee).fitsIn(new Footprint(caller))) {
          widened.set(caller.component());
        }
      }
    }
    return widened;
  }

  private void mark(Node caller, Packing packing) {
    Routine routine = requireNonNull(caller.routine);
    Map<Method, List<Instruction>> replacements = new HashMap<>();
    for (Method callee : routine.tailCallees()) {
      Node target = target(routine, callee);
      if (target != null && target.component() == caller.component()) {
        replacements.put(
            callee, packing.isPacked(target) ? packing.call(target) : TailCalls.sequence(callee));
      }
    }
    if (!replacements.isEmpty()) {
      TailCalls.replace(routine.method().body(), replacements);
    }
  }
}
