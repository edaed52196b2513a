package dev.laboras.internal.lang.ani;

import dev.laboras.internal.bound.Access;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.Global;
import dev.laboras.internal.bound.Unit;
import dev.laboras.internal.lang.ani.Tree.Typed;
import dev.laboras.internal.types.Type;
import dev.laboras.source.Span;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/** The members of the program's class, and what each declaration has become. */
final class Symbols {
  final Unit unit;
  final IdentityHashMap<Typed, BoundExpression> variables = new IdentityHashMap<>();
  final IdentityHashMap<Typed, Function> functions = new IdentityHashMap<>();
  private final Map<String, Integer> nameCounts = new HashMap<>();

  Symbols(Unit unit) {
    this.unit = unit;
  }

  Function addFunction(String name, Span span, Type result) {
    Function function = new Function(unit, unique(name), Access.PRIVATE, span, result);
    unit.add(function);
    return function;
  }

  BoundExpression addGlobal(String name, Type type) {
    Global global = new Global(unit, unique(name), type, Access.PRIVATE, null);
    unit.add(global);
    return new BoundExpression.GlobalAccess(global);
  }

  /** Different scopes may use one name, and a class may not. */
  private String unique(String name) {
    int count = nameCounts.getOrDefault(name, 0) + 1;
    nameCounts.put(name, count);
    return count == 1 ? name : name + "$" + count;
  }
}
