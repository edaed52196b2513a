package dev.laboras.macro.internal.expansion;

import dev.laboras.macro.Production;
import dev.laboras.macro.internal.automata.RuleAutomaton;
import dev.laboras.macro.internal.t.Function;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rules and functions of a block or file. It starts out sharing the automata of the scope
 * around it and never changes those, so entering and leaving both take constant time.
 */
final class Scope implements Function.Lookup {
  final @Nullable Scope outer;
  final int depth;

  private Map<String, RuleAutomaton> automata;
  private Set<String> sites;
  private final Map<String, Function> functions = new HashMap<>();
  private int lastDefinition = -1;

  Scope(@Nullable Scope outer) {
    this.outer = outer;
    depth = outer == null ? 0 : outer.depth + 1;
    automata = outer == null ? Map.of() : outer.automata;
    sites = outer == null ? Set.of() : outer.sites;
  }

  RuleAutomaton rulesOf(Production production) {
    return automata.getOrDefault(production.name(), RuleAutomaton.EMPTY);
  }

  void setRules(Production production, RuleAutomaton rules) {
    automata = new HashMap<>(automata);
    automata.put(production.name(), rules);
    sites = new HashSet<>(sites);
    sites.addAll(production.sites());
  }

  /** Returns whether any rule is tried at one of the host's open rules. */
  boolean hasRulesAt(String site) {
    return sites.contains(site);
  }

  /** Returns whether the definition at token {@code index} is new; parsers may come by twice. */
  boolean reach(int index) {
    boolean isNew = index > lastDefinition;
    lastDefinition = Math.max(lastDefinition, index);
    return isNew;
  }

  void declare(String name, Function function) {
    functions.put(name, function);
  }

  @Nullable Function ownFunction(String name) {
    return functions.get(name);
  }

  @Override
  public @Nullable Function function(String name) {
    Function own = functions.get(name);
    return own != null || outer == null ? own : outer.function(name);
  }
}
