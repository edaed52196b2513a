package dev.laboras.internal.emit.code;

import dev.laboras.cil.code.LocalScope;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.internal.bound.Variable;
import dev.laboras.internal.emit.symbols.Members;
import dev.laboras.internal.emit.symbols.Symbols;
import dev.laboras.internal.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives locals their slots, and uses a slot again once its value is dead. */
final class Slots {
  /**
   * Up to this many slots, a declared local gets one of its own: a JIT keeps a slot in memory
   * throughout if any of the locals that share it has its address taken.
   */
  private static final int PLENTY = 256;

  private final Symbols symbols;
  private final MethodBody body;

  /** One more than the slot of each local, by its index; zero while it has none. */
  private final int[] assigned;

  private final Map<Type, List<Integer>> freeValues = new HashMap<>();
  private final Map<Type, List<Integer>> freeCopies = new HashMap<>();
  private final List<Lease> temporaries = new ArrayList<>();
  private final List<Variable> inScope = new ArrayList<>();

  private record Lease(
      Map<Type, List<Integer>> pool, Type type, int slot, @Nullable Variable holder) {}

  Slots(Symbols symbols, MethodBody body, int localCount) {
    this.symbols = symbols;
    this.body = body;
    this.assigned = new int[localCount];
  }

  /** The slot of a local or temporary, which it gets when first mentioned. */
  int of(Variable local) {
    if (assigned[local.index()] == 0) {
      assigned[local.index()] = 1 + allocate(local);
    }
    return assigned[local.index()] - 1;
  }

  private int allocate(Variable local) {
    if (local.kind() == Variable.Kind.TEMPORARY) {
      return lease(freeValues, local.type(), local);
    }
    inScope.add(local);
    return body.locals().size() < PLENTY ? fresh(local.type()) : take(freeValues, local.type());
  }

  /** A slot to pass a value through. It is free again at once, so nothing may run in between. */
  int scratch(Type type) {
    int slot = take(freeValues, type);
    give(freeValues, type, slot);
    return slot;
  }

  /** A slot that may be pointed to until the statement ends. */
  int copy(Type type) {
    return lease(freeCopies, type, null);
  }

  /** A slot that may be pointed to until it is given back. */
  int borrow(Type type) {
    return take(freeCopies, type);
  }

  void giveBack(Type type, int slot) {
    give(freeCopies, type, slot);
  }

  /** A slot that nothing else ever uses. */
  int fresh(Type type) {
    return Members.addLocal(body, symbols.type(type));
  }

  void endStatement() {
    while (!temporaries.isEmpty()) {
      Lease lease = temporaries.remove(temporaries.size() - 1);
      give(lease.pool, lease.type, lease.slot);
      if (lease.holder != null) {
        assigned[lease.holder.index()] = 0;
      }
    }
  }

  /** Returns a mark for {@link #names} and {@link #endScope}. */
  int beginScope() {
    return inScope.size();
  }

  /** The locals declared since the mark that have a name in the source. */
  List<LocalScope.Name> names(int mark) {
    List<LocalScope.Name> names = new ArrayList<>();
    for (Variable local : inScope.subList(mark, inScope.size())) {
      if (!local.name().isEmpty()) {
        names.add(new LocalScope.Name(of(local), local.name()));
      }
    }
    return names;
  }

  void endScope(int mark) {
    while (inScope.size() > mark) {
      Variable local = inScope.remove(inScope.size() - 1);
      if (body.locals().size() >= PLENTY) {
        give(freeValues, local.type(), of(local));
      }
    }
  }

  private int lease(Map<Type, List<Integer>> pool, Type type, @Nullable Variable holder) {
    int slot = take(pool, type);
    temporaries.add(new Lease(pool, type, slot, holder));
    return slot;
  }

  private int take(Map<Type, List<Integer>> pool, Type type) {
    List<Integer> free = pool.get(type);
    return free == null || free.isEmpty() ? fresh(type) : free.remove(free.size() - 1);
  }

  private static void give(Map<Type, List<Integer>> pool, Type type, int slot) {
    List<Integer> free = pool.get(type);
    if (free == null) {
      free = new ArrayList<>();
      pool.put(type, free);
    }
    free.add(slot);
  }
}
