package dev.laboras.macro.internal.automata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The edges that leave one state for one production. Rules that expect different tokens after a
 * pseudo-token have an edge each, because it may end in a different place for each of them. They
 * are indexed by those tokens, so that matching never walks through them all.
 */
final class PartEdges {
  private final String production;
  private final Map<Symbol, List<Edge>> byFollower = new HashMap<>();
  private final List<Edge> openEnded = new ArrayList<>();
  private final List<Edge> all = new ArrayList<>();

  /** An edge; two are never equal, though they may share a target. */
  static final class Edge {
    final State target;

    private Edge(State target) {
      this.target = target;
    }
  }

  private PartEdges(String production) {
    this.production = production;
  }

  /** Gathers the pseudo-tokens among {@code edges} that know their followers. */
  static List<PartEdges> of(Map<Symbol, State> edges) {
    Map<String, PartEdges> groups = new TreeMap<>();
    for (Map.Entry<Symbol, State> entry : edges.entrySet()) {
      Symbol symbol = entry.getKey();
      if (!symbol.followers().isEmpty()) {
        PartEdges group = groups.get(symbol.name());
        if (group == null) {
          group = new PartEdges(symbol.name());
          groups.put(symbol.name(), group);
        }
        group.add(symbol, new Edge(entry.getValue()));
      }
    }
    return List.copyOf(groups.values());
  }

  private void add(Symbol symbol, Edge edge) {
    all.add(edge);
    boolean needsNoToken = false;
    for (Symbol follower : symbol.followers()) {
      List<Edge> expecting = byFollower.getOrDefault(follower, new ArrayList<>());
      expecting.add(edge);
      byFollower.put(follower, expecting);
      needsNoToken |= follower.isProduction() || follower.equals(Symbol.END);
    }
    if (needsNoToken) {
      openEnded.add(edge);
    }
  }

  String production() {
    return production;
  }

  int size() {
    return all.size();
  }

  State anyTarget() {
    return all.get(0).target;
  }

  /** Returns whether some rule may end with the pseudo-token. */
  boolean mayEndMatch() {
    return byFollower.containsKey(Symbol.END);
  }

  boolean expects(Symbol token) {
    for (Symbol letter = token; letter != null; letter = letter.wider()) {
      if (byFollower.containsKey(letter)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the edges after which {@code token} may come. */
  List<Edge> expecting(Symbol token) {
    List<Edge> found = new ArrayList<>();
    for (Symbol letter = token; letter != null; letter = letter.wider()) {
      found.addAll(byFollower.getOrDefault(letter, List.of()));
    }
    return found;
  }

  /** Returns the edges after which the match may end, or another pseudo-token may come. */
  List<Edge> openEnded() {
    return openEnded;
  }
}
