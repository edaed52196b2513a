package dev.laboras.macro.internal.automata;

/**
 * Names a rule and gives its priority. Each rule has one rank, so automata compare them by
 * identity.
 */
public final class Rank {
  private final int depth;
  private final int order;

  /**
   * Creates the rank of the {@code order}th rule of a text, defined inside {@code depth} scopes.
   */
  public Rank(int depth, int order) {
    this.depth = depth;
    this.order = order;
  }

  public int order() {
    return order;
  }

  /** Returns whether this rule wins a tie in length: by its scope, or else by coming first. */
  boolean beats(Rank other) {
    return depth != other.depth ? depth > other.depth : order < other.order;
  }
}
