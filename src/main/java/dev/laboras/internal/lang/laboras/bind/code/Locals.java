package dev.laboras.internal.lang.laboras.bind.code;

import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Value;
import dev.laboras.internal.lang.laboras.bind.scope.BindMessage;
import dev.laboras.internal.lang.laboras.bind.scope.FileScope;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parameters and locals in scope. Finding one takes the same time at any depth. */
final class Locals {
  /** A name for a variable, for a constant's value, or for the running function itself. */
  static final class Symbol {
    final String name;
    final Span span;
    final Frame frame;
    final BoundExpression value;
    final Mutability mutability;
    int reads;
    private int position;
    private @Nullable Symbol shadowed;

    Symbol(String name, Span span, Frame frame, BoundExpression value, Mutability mutability) {
      this.name = name;
      this.span = span;
      this.frame = frame;
      this.value = value;
      this.mutability = mutability;
    }
  }

  private final FileScope file;
  private final Map<String, Symbol> visible = new HashMap<>();
  private final List<Symbol> stack = new ArrayList<>();
  private final List<Symbol> watched = new ArrayList<>();
  private int scopeStart;

  Locals(FileScope file) {
    this.file = file;
  }

  @Nullable Symbol find(String name) {
    return visible.get(name);
  }

  Set<String> names() {
    return visible.keySet();
  }

  /** Opens a scope, and returns what {@link #close} needs. */
  int open() {
    int outer = scopeStart;
    scopeStart = stack.size();
    return outer;
  }

  void close(int outer) {
    while (stack.size() > scopeStart) {
      Symbol symbol = stack.remove(stack.size() - 1);
      if (symbol.shadowed == null) {
        visible.remove(symbol.name);
      } else {
        visible.put(symbol.name, symbol.shadowed);
      }
    }
    scopeStart = outer;
  }

  /** Adds a name to the innermost scope; {@code twice} is the error if it is there already. */
  void declare(Symbol symbol, BindMessage twice) {
    Symbol earlier = visible.get(symbol.name);
    if (earlier != null && earlier.position >= scopeStart) {
      file.report(
          twice.at(symbol.span, symbol.name).withNote(earlier.span, BindMessage.FIRST_DECLARED));
      // Later uses may mean either declaration, so they are not checked.
      Value error = Value.error(symbol.span);
      push(
          new Symbol(
              symbol.name, symbol.span, symbol.frame, error.expression(), error.mutability()));
    } else {
      push(symbol);
    }
  }

  private void push(Symbol symbol) {
    symbol.position = stack.size();
    symbol.shadowed = visible.put(symbol.name, symbol);
    stack.add(symbol);
  }

  /** Asks for a warning if this local is never read. */
  void watch(Symbol symbol) {
    watched.add(symbol);
  }

  /** Warns of the unread locals of a function, unless an error may have hidden their reads. */
  void finish(Frame frame, boolean warn) {
    while (!watched.isEmpty() && watched.get(watched.size() - 1).frame == frame) {
      Symbol symbol = watched.remove(watched.size() - 1);
      if (warn && symbol.reads == 0 && !symbol.name.startsWith("_")) {
        file.report(
            BindMessage.UNUSED_LOCAL
                .at(symbol.span, symbol.name)
                .withHelp("remove it, or begin its name with '_'"));
      }
    }
  }
}
