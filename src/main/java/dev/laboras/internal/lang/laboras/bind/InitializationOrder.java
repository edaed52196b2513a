package dev.laboras.internal.lang.laboras.bind;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.bound.lower.Initializers;
import dev.laboras.internal.lang.laboras.bind.code.GlobalBinder;
import dev.laboras.internal.lang.laboras.bind.scope.BindMessage;
import dev.laboras.internal.lang.laboras.bind.scope.FileScope;
import dev.laboras.internal.lang.laboras.bind.scope.GlobalSymbol;
import dev.laboras.internal.lang.laboras.bind.scope.GlobalVariable;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Binds the initializers of all globals, and puts each after those of the globals it names. */
final class InitializationOrder {
  private final List<Initializers.Step> steps = new ArrayList<>();
  private final Set<GlobalVariable> visited = new HashSet<>();
  private final Set<GlobalVariable> path = new LinkedHashSet<>();
  private final Set<GlobalVariable> blamed = new HashSet<>();

  private InitializationOrder() {}

  static List<Initializers.Step> bindAll(List<FileScope> files) {
    List<GlobalVariable> variables = new ArrayList<>();
    for (FileScope file : files) {
      for (GlobalSymbol symbol : file.declared()) {
        if (symbol instanceof GlobalVariable variable) {
          GlobalBinder.bindInitializer(variable);
          file.unit().add(requireNonNull(variable.storage()));
          variables.add(variable);
        }
      }
    }
    InitializationOrder order = new InitializationOrder();
    for (GlobalVariable variable : variables) {
      order.visit(variable);
    }
    return order.steps;
  }

  private void visit(GlobalVariable variable) {
    if (!visited.add(variable)) {
      return;
    }
    path.add(variable);
    for (GlobalVariable.Need need : variable.needs()) {
      if (!path.contains(need.global())) {
        visit(need.global());
      } else if (!blamed.contains(need.global())) {
        reportCycle(need.global());
      }
    }
    path.remove(variable);
    Initializers.Step step = variable.step();
    if (step != null) {
      steps.add(step);
    }
  }

  /** Reports at the first global of the cycle, where it names the second. */
  private void reportCycle(GlobalVariable first) {
    List<GlobalVariable> cycle =
        new ArrayList<>(path.stream().dropWhile(other -> other != first).toList());
    blamed.addAll(cycle);
    cycle.add(first);
    Span place =
        first.needs().stream()
            .filter(need -> need.global() == cycle.get(1))
            .findFirst()
            .orElseThrow()
            .span();
    String chain =
        cycle.stream().map(global -> global.syntax().name()).collect(Collectors.joining(" -> "));
    first
        .file()
        .report(
            BindMessage.INITIALIZER_CYCLE.at(
                place, first.syntax().name(), StringUtils.abbreviateMiddle(chain, " ... ", 120)));
  }
}
