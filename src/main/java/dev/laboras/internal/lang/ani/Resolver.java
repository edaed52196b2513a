package dev.laboras.internal.lang.ani;

import dev.laboras.internal.lang.ani.Tree.Block;
import dev.laboras.internal.lang.ani.Tree.Typed;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.internal.Suggestions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the declaration that each name means, and the variables that inner functions share. */
final class Resolver {
  /** A guess looks at every name, so a flood of errors goes without. */
  private static final int ERRORS_WITH_GUESSES = 100;

  /**
   * A visible declaration.
   *
   * @param scope how many scopes enclose it
   * @param level how many functions do
   * @param hidden the declaration of the same name that was visible before it
   */
  private record Entry(Typed declaration, int scope, int level, @Nullable Entry hidden) {}

  /** The visible variables, or the visible functions. */
  private final class Names {
    final String kind;
    final Map<String, Entry> visible = new HashMap<>();
    final List<Entry> declared = new ArrayList<>();

    Names(String kind) {
      this.kind = kind;
    }

    void declare(Typed declaration, Names others) {
      String name = declaration.name();
      Entry hidden = visible.get(name);
      Entry rival = others.visible.get(name);
      if (hidden != null && hidden.scope == scope) {
        clash(AniMessage.DECLARED_TWICE.at(declaration.span(), name), hidden);
      } else if (rival != null) {
        clash(AniMessage.NAME_TAKEN.at(declaration.span(), name, others.kind), rival);
      }
      Entry entry = new Entry(declaration, scope, level, hidden);
      visible.put(name, entry);
      declared.add(entry);
    }

    @Nullable Entry find(String name, Tree use, Names others) {
      Entry entry = visible.get(name);
      if (entry == null) {
        diagnostics.add(explain(AniMessage.NOT_FOUND.at(use.span(), kind, name), name, others));
      }
      return entry;
    }

    private Diagnostic explain(Diagnostic error, String name, Names others) {
      Entry rival = others.visible.get(name);
      if (rival != null) {
        return error.withNote(rival.declaration.span(), "'" + name + "' is a " + others.kind);
      }
      List<String> guesses =
          diagnostics.size() < ERRORS_WITH_GUESSES
              ? Suggestions.didYouMean(name, new TreeSet<>(visible.keySet()))
              : List.of();
      return error.withHelp(
          guesses.isEmpty()
              ? "a " + kind + " is visible from its declaration to the end of its block"
              : guesses.get(0));
    }

    void closeScope() {
      for (int i = declared.size() - 1; i >= 0 && declared.get(i).scope == scope; i--) {
        Entry entry = declared.remove(i);
        if (entry.hidden == null) {
          visible.remove(entry.declaration.name());
        } else {
          visible.put(entry.declaration.name(), entry.hidden);
        }
      }
    }
  }

  private final List<Diagnostic> diagnostics;
  private final Names variables = new Names("variable");
  private final Names functions = new Names("function");
  private final IdentityHashMap<Tree, Typed> meanings = new IdentityHashMap<>();
  private final Set<Typed> shared = Collections.newSetFromMap(new IdentityHashMap<>());
  private int scope;
  private int level;

  /** The variable whose initializer is being resolved: it hides others, but has no value yet. */
  private String initializing = "";

  Resolver(Block program, List<Diagnostic> diagnostics) {
    this.diagnostics = diagnostics;
    resolve(program);
  }

  /** Returns the declaration behind a reference or a call, or null after an error. */
  @Nullable Typed meaning(Tree use) {
    return meanings.get(use);
  }

  /** Whether a function other than its own uses this variable. */
  boolean isShared(Typed variable) {
    return shared.contains(variable);
  }

  private void resolve(@Nullable Tree tree) {
    if (tree instanceof Tree.Reference reference) {
      reference(reference);
    } else if (tree instanceof Tree.Binary binary) {
      resolve(binary.left());
      resolve(binary.right());
    } else if (tree instanceof Tree.Unary unary) {
      resolve(unary.operand());
    } else if (tree instanceof Tree.Call call) {
      Entry function = functions.find(call.name(), call, variables);
      if (function != null) {
        meanings.put(call, function.declaration);
      }
      resolveAll(call.arguments());
    } else if (tree instanceof Tree.Declaration declaration) {
      initializing = declaration.variable().name();
      resolve(declaration.initializer());
      initializing = "";
      variables.declare(declaration.variable(), functions);
    } else if (tree instanceof Tree.Assignment assignment) {
      resolve(assignment.target());
      resolve(assignment.value());
    } else if (tree instanceof Tree.If branch) {
      resolve(branch.condition());
      resolve(branch.then());
      resolve(branch.otherwise());
    } else if (tree instanceof Tree.Loop loop) {
      scope++;
      resolve(loop.start());
      resolve(loop.condition());
      resolve(loop.step());
      resolve(loop.body());
      closeScope();
    } else if (tree instanceof Block block) {
      scope++;
      resolveAll(block.steps());
      closeScope();
    } else if (tree instanceof Tree.Definition definition) {
      definition(definition);
    } else if (tree instanceof Tree.Return result) {
      resolve(result.value());
    } else if (tree instanceof Tree.Print print) {
      resolve(print.value());
    }
  }

  private void resolveAll(List<? extends Tree> trees) {
    for (Tree tree : trees) {
      resolve(tree);
    }
  }

  private void definition(Tree.Definition definition) {
    functions.declare(definition.function(), variables);
    level++;
    scope++;
    for (Typed parameter : definition.parameters()) {
      variables.declare(parameter, functions);
    }
    resolveAll(definition.body().steps());
    closeScope();
    level--;
  }

  private void reference(Tree.Reference reference) {
    Entry entry = variables.find(reference.name(), reference, functions);
    if (entry != null && reference.outer() && !reference.name().equals(initializing)) {
      entry = entry.hidden;
      if (entry == null) {
        diagnostics.add(AniMessage.NOTHING_HIDDEN.at(reference.span(), reference.name()));
      }
    }
    if (entry != null) {
      meanings.put(reference, entry.declaration);
      if (entry.level != level) {
        shared.add(entry.declaration);
      }
    }
  }

  private void closeScope() {
    variables.closeScope();
    functions.closeScope();
    scope--;
  }

  private void clash(Diagnostic error, Entry earlier) {
    diagnostics.add(error.withNote(earlier.declaration.span(), "the earlier declaration is here"));
  }
}
