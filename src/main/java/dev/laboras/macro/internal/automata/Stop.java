package dev.laboras.macro.internal.automata;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tokens before which a pseudo-token ends: those that the rules expect after it. */
public final class Stop {
  private final PartEdges edges;
  private final List<Symbol> passed;

  Stop(PartEdges edges, List<Symbol> passed) {
    this.edges = edges;
    this.passed = passed;
  }

  public boolean isAt(Symbol token) {
    return edges.expects(token) && !passed.contains(token);
  }

  /** Returns whether the match may end with the pseudo-token, so what ends the match ends it. */
  public boolean mayEndMatch() {
    return edges.mayEndMatch();
  }

  /** Returns the stop for the rules that do not expect {@code token}. */
  Stop past(Symbol token) {
    List<Symbol> more = new ArrayList<>(passed);
    more.add(token);
    return new Stop(edges, more);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Stop that && edges == that.edges && passed.equals(that.passed);
  }

  @Override
  public int hashCode() {
    return edges.hashCode() * 31 + passed.hashCode();
  }
}
