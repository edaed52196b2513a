package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.internal.lang.immutant.syntax.Expression;
import dev.laboras.internal.lang.immutant.syntax.Expression.Name;
import dev.laboras.internal.lang.immutant.syntax.Statement;
import dev.laboras.internal.lang.immutant.syntax.Statement.Block;
import dev.laboras.internal.lang.immutant.syntax.Statement.Declaration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the local that each name means, and which locals need a {@link Cell}. */
final class Resolver {
  /** A parameter, or a variable or function declared inside a block. */
  static final class Local {
    final String name;
    private final Routine owner;
    private final boolean isFunction;
    private final boolean isAssignable;
    private boolean reached;
    boolean inCell;

    private Local(Name name, Routine owner, boolean isFunction, boolean isAssignable) {
      this.name = name.text();
      this.owner = owner;
      this.isFunction = isFunction;
      this.isAssignable = isAssignable;
      inCell = isFunction;
    }
  }

  /** A function, or the top level of the program. */
  private static final class Routine {
    final @Nullable Routine outer;
    final boolean pure;
    final Set<Local> captures = new LinkedHashSet<>();

    Routine(@Nullable Routine outer, boolean pure) {
      this.outer = outer;
      this.pure = pure;
    }
  }

  private final IdentityHashMap<Name, Local> meanings = new IdentityHashMap<>();
  private final IdentityHashMap<Block, Collection<Local>> blockLocals = new IdentityHashMap<>();
  private final IdentityHashMap<Statement.Function, Routine> routines = new IdentityHashMap<>();

  /** For each name, the locals of the open scopes that have it, innermost last. */
  private final Map<String, List<Local>> visible = new HashMap<>();

  private final Set<String> reachedGlobals;
  private Routine routine = new Routine(null, false);

  /** Resolves a program that runs after the {@code earlierGlobals} have been declared. */
  Resolver(Block program, Set<String> earlierGlobals) {
    reachedGlobals = earlierGlobals;
    for (Statement statement : program.statements()) {
      statement(statement);
    }
  }

  /** Returns the local that a name declares or uses, or null if it means a global. */
  @Nullable Local meaning(Name name) {
    return meanings.get(name);
  }

  /** Returns the locals of a block. Those of a function's body start with its parameters. */
  Collection<Local> locals(Block block) {
    return Objects.requireNonNull(blockLocals.get(block));
  }

  /** Returns the outer locals that a function uses, or that the functions in it do. */
  Set<Local> captures(Statement.Function function) {
    return Objects.requireNonNull(routines.get(function)).captures;
  }

  private void statement(Statement statement) {
    if (statement instanceof Statement.Evaluate evaluate) {
      expression(evaluate.expression());
    } else if (statement instanceof Statement.Variable variable) {
      expression(variable.initializer());
      reach(variable.name());
    } else if (statement instanceof Statement.Function function) {
      reach(function.name());
      Routine outer = routine;
      routine = new Routine(outer, function.pure());
      routines.put(function, routine);
      block(function.body(), function.parameters());
      routine = outer;
    } else if (statement instanceof Statement.If branch) {
      expression(branch.condition());
      statement(branch.then());
      if (branch.otherwise() != null) {
        statement(branch.otherwise());
      }
    } else if (statement instanceof Statement.While loop) {
      expression(loop.condition());
      statement(loop.body());
    } else if (statement instanceof Statement.Return exit) {
      expression(exit.value());
    } else {
      block((Block) statement, List.of());
    }
  }

  private void block(Block block, List<Name> parameters) {
    Map<String, Local> scope = new LinkedHashMap<>();
    for (Name parameter : parameters) {
      Local local = declare(scope, parameter, new Local(parameter, routine, false, true));
      local.reached = true;
      local.inCell |= !routine.pure;
    }
    for (Statement statement : block.statements()) {
      if (statement instanceof Declaration declaration) {
        boolean mutable = statement instanceof Statement.Variable variable && variable.mutable();
        Name name = declaration.name();
        declare(
            scope,
            name,
            new Local(name, routine, statement instanceof Statement.Function, mutable));
      }
    }
    blockLocals.put(block, scope.values());
    for (Statement statement : block.statements()) {
      statement(statement);
    }
    for (String name : scope.keySet()) {
      List<Local> namesakes = namesakes(name);
      namesakes.remove(namesakes.size() - 1);
    }
  }

  private Local declare(Map<String, Local> scope, Name name, Local fresh) {
    Local local = scope.putIfAbsent(name.text(), fresh);
    if (local == null) {
      local = fresh;
      namesakes(name.text()).add(local);
    } else {
      local.inCell = true; // The cell will refuse the second declaration, if that ever runs.
    }
    meanings.put(name, local);
    return local;
  }

  private void reach(Name declared) {
    Local local = meanings.get(declared);
    if (local == null) {
      reachedGlobals.add(declared.text());
    } else {
      local.reached = true;
    }
  }

  private void expression(@Nullable Expression expression) {
    if (expression instanceof Name name) {
      use(name);
    } else if (expression instanceof Expression.Binary binary) {
      expression(binary.left());
      expression(binary.right());
    } else if (expression instanceof Expression.Assignment assignment) {
      Local target = use(assignment.target());
      if (target != null) {
        target.inCell |= !target.isAssignable;
      }
      expression(assignment.value());
    } else if (expression instanceof Expression.Call call) {
      expression(call.callee());
      for (Expression argument : call.arguments()) {
        argument(argument);
      }
    } else if (expression instanceof Expression.Group group) {
      expression(group.inner());
    } else if (expression instanceof Expression.Negation negation) {
      expression(negation.operand());
    } else if (expression instanceof Expression.Not not) {
      expression(not.operand());
    }
  }

  /** Only impure code can call an impure function, and so pass a variable by reference. */
  private void argument(Expression argument) {
    expression(argument);
    if (!routine.pure && argument instanceof Name name && meanings.containsKey(name)) {
      meanings.get(name).inCell = true;
    }
  }

  private @Nullable Local use(Name name) {
    Local local = find(name.text());
    if (local != null) {
      meanings.put(name, local);
      for (Routine user = routine; user != null && user != local.owner; user = user.outer) {
        local.inCell = true;
        if (!user.captures.add(local)) {
          break;
        }
      }
    }
    return local;
  }

  /**
   * A name means its nearest declaration above. A function's body runs later than it is written, so
   * it also sees the functions below it, and the variables below it that hide nothing.
   */
  private @Nullable Local find(String name) {
    List<Local> namesakes = namesakes(name);
    Local below = null;
    for (int i = namesakes.size() - 1; i >= 0; i--) {
      Local local = namesakes.get(i);
      boolean outside = local.owner != routine;
      if (local.reached || (outside && local.isFunction)) {
        return local;
      } else if (outside && below == null) {
        below = local;
      }
    }
    return reachedGlobals.contains(name) ? null : below;
  }

  private List<Local> namesakes(String name) {
    List<Local> namesakes = visible.get(name);
    if (namesakes == null) {
      namesakes = new ArrayList<>(1);
      visible.put(name, namesakes);
    }
    return namesakes;
  }
}
