package dev.laboras.internal.emit.tail;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Numbers the strongly connected components of a graph, by Tarjan's algorithm. */
final class Components {
  private final List<Node> open = new ArrayList<>();
  private int visited;

  private Components() {}

  static void number(Collection<Node> nodes) {
    Components search = new Components();
    for (Node node : nodes) {
      if (node.order < 0) {
        search.visit(node);
      }
    }
  }

  private void visit(Node node) {
    node.order = visited++;
    node.lowest = node.order;
    open.add(node);
    for (Node next : node.successors) {
      if (next.order < 0) {
        visit(next);
      }
      if (next.component < 0) {
        node.lowest = Math.min(node.lowest, next.lowest);
      }
    }
    while (node.lowest == node.order && node.component < 0) {
      open.remove(open.size() - 1).component = node.order;
    }
  }
}
