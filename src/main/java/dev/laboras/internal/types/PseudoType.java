package dev.laboras.internal.types;

/** Stands where an expression has no real type. None of these reaches the emitter. */
public enum PseudoType implements Type {
  /** Of something already reported. It converts to and from everything, so no error follows. */
  ERROR("?"),
  /** Of {@code null}. */
  NULL("null"),
  /** Of an overloaded name or an empty list, which take the type that their place expects. */
  NONE("no type");

  private final String spelling;

  PseudoType(String spelling) {
    this.spelling = spelling;
  }

  @Override
  public String toString() {
    return spelling;
  }
}
