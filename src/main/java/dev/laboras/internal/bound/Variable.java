package dev.laboras.internal.bound;

import dev.laboras.internal.types.Type;

/** A parameter, local or captured copy, of exactly one {@link Function}. */
public final class Variable {
  /** Where the variable lives. */
  public enum Kind {
    PARAMETER,
    LOCAL,
    /** A local with no declaration. It is assigned before it is read, within one expression. */
    TEMPORARY,
    /** A field of the closure, which never changes once the closure exists. */
    CAPTURE
  }

  private final Kind kind;
  private final int index;
  private final String name;
  private final Type type;

  Variable(Kind kind, int index, String name, Type type) {
    this.kind = kind;
    this.index = index;
    this.name = name;
    this.type = type;
  }

  public Kind kind() {
    return kind;
  }

  /**
   * The position among its function's variables of the same kind, from zero. Locals and temporaries
   * are numbered together.
   */
  public int index() {
    return index;
  }

  /** The name in the source; empty for a variable that the compiler made up. */
  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }
}
