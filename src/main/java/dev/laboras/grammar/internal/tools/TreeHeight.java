package dev.laboras.grammar.internal.tools;

import dev.laboras.grammar.Grammar;
import dev.laboras.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds where a tree of records is taller than later passes can recurse. */
public final class TreeHeight {
  private TreeHeight() {}

  /** Returns the place of a node past the limit, or null; {@code whole} is that of the root. */
  public static @Nullable Span findTooTall(Object root, Span whole) {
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
        // Each level takes at least a character, so nearly every node is too short to look into.
        if (depth + span.end() - span.start() > Grammar.MAX_HEIGHT) {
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

  private record Visit(Object value, int depth, Span within) {}
}
