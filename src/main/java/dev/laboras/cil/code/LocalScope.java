package dev.laboras.cil.code;

import java.util.List;

/** Names locals, for debuggers, from {@code start} up to {@code end}. Scopes nest properly. */
public record LocalScope(Label start, Label end, List<Name> names) {
  /** Copies the names. */
  public LocalScope {
    names = List.copyOf(names);
  }

  /** The name of the local with this index. */
  public record Name(int index, String name) {}
}
