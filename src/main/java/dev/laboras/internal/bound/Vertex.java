package dev.laboras.internal.bound;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A vertex of a graph whose cycles matter: of calls, or of units that need each other. */
public abstract class Vertex<V extends Vertex<V>> {
  public final List<V> successors = new ArrayList<>();

  private int component = -1;
  private int order = -1;
  private int lowest;

  protected Vertex() {}

  /** Vertices that lead to each other have the same number, once they are numbered. */
  public final int component() {
    return component;
  }

  /** Numbers the strongly connected components, by Tarjan's algorithm. */
  public static void numberComponents(Collection<? extends Vertex<?>> vertices) {
    List<Vertex<?>> open = new ArrayList<>();
    int visited = 0;
    for (Vertex<?> vertex : vertices) {
      if (vertex.order < 0) {
        visited = vertex.visit(visited, open);
      }
    }
  }

  /** Takes and returns the number of vertices visited so far. */
  private int visit(int before, List<Vertex<?>> open) {
    order = before;
    lowest = before;
    open.add(this);
    int visited = before + 1;
    for (Vertex<?> next : successors) {
      if (next.order < 0) {
        visited = next.visit(visited, open);
      }
      if (next.component < 0) {
        lowest = Math.min(lowest, next.lowest);
      }
    }
    while (lowest == order && component < 0) {
      open.remove(open.size() - 1).component = order;
    }
    return visited;
  }
}
