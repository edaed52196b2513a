package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.internal.lang.immutant.runtime.Resolver.Local;
import dev.laboras.source.internal.Suggestions;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The names around a place in a program. A run needs them only to explain a misspelt one. */
record Scope(Globals globals, Collection<Local> locals, @Nullable Scope outer) {
  Scope(Globals globals) {
    this(globals, List.of(), null);
  }

  Scope inner(Collection<Local> declared) {
    return new Scope(globals, declared, this);
  }

  List<String> didYouMean(String name) {
    Set<String> names = new TreeSet<>(globals.usableNames());
    for (Scope scope = this; scope != null; scope = scope.outer) {
      for (Local local : scope.locals) {
        names.add(local.name);
      }
    }
    return Suggestions.didYouMean(name, names);
  }
}
