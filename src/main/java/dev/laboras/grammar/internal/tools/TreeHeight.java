package dev.laboras.grammar.internal.tools;

import dev.laboras.grammar.Grammar;
import dev.laboras.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds where a tree of records is taller than later passes can recurse. */
public final class TreeHeight {
  private TreeHeight() {}

  /**
   * Returns the place of a node past the limit, or null.
   *
   * @param whole the place of the root
   * @param isExpanded whether nodes may be taller than their text is long, and occur twice
   */
  public static @Nullable Span findTooTall(Object root, Span whole, boolean isExpanded) {
    IdentityHashMap<Object, Integer> deepest = new IdentityHashMap<>();
    Records records = new Records();
    Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(root, 0, whole)));
    while (!pending.isEmpty()) {
      Visit visit = pending.pop();
      Iterable<?> children = visit.value() instanceof List<?> items ? items : List.of();
      int depth = visit.depth();
      Span span = visit.within();
      if (Records.isNode(visit.value())) {
        Map<String, @Nullable Object> components = records.componentsOf((Record) visit.value());
        span = Objects.requireNonNullElse(Records.spanOf(components), span);
        if (++depth > Grammar.MAX_HEIGHT) {
          return span;
        }
        if (isExpanded
            ? isDeeperThanBefore(deepest, visit.value(), depth)
            : couldReachLimit(span, depth)) {
          children = components.values();
        }
      }
      for (Object child : children) {
        if (child instanceof List || Records.isNode(child)) {
          pending.push(new Visit(child, depth, span));
        }
      }
    }
    return null;
  }

  /** Each level takes at least a character, so nearly every node is too short to look into. */
  private static boolean couldReachLimit(Span span, int depth) {
    return depth + span.end() - span.start() > Grammar.MAX_HEIGHT;
  }

  private static boolean isDeeperThanBefore(
      IdentityHashMap<Object, Integer> deepest, Object node, int depth) {
    int before = deepest.getOrDefault(node, 0);
    deepest.put(node, Math.max(before, depth));
    return depth > before;
  }

  private record Visit(Object value, int depth, Span within) {}
}
