package dev.laboras.internal.lang.immutant.runtime;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The variables of the top level, which outlast a run. */
final class Globals {
  private final Map<String, Cell> cells = new HashMap<>();

  Globals() {
    for (Builtin function : Builtin.values()) {
      cells.put(function.spelling(), Cell.builtIn(function));
    }
    cells.put("typeOf", Cell.builtIn(Builtin.TYPE_OF));
    cells.put("PI", Cell.builtIn(Math.PI));
  }

  /** Returns the cell for a name, which a declaration may yet bring to life. */
  Cell cell(String name) {
    Cell cell = cells.get(name);
    if (cell == null) {
      cell = new Cell();
      cells.put(name, cell);
    }
    return cell;
  }

  /** Returns the names that programs have declared so far. */
  Set<String> declaredNames() {
    Set<String> names = new HashSet<>();
    for (Map.Entry<String, Cell> entry : cells.entrySet()) {
      if (entry.getValue().isDeclared()) {
        names.add(entry.getKey());
      }
    }
    return names;
  }

  /** Returns the declared names and the built-in ones. */
  Set<String> usableNames() {
    Set<String> names = new HashSet<>(cells.keySet());
    names.removeIf(name -> cell(name).kind == Cell.Kind.UNDECLARED);
    return names;
  }
}
