package dev.laboras.macro.internal.expansion;

import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Values on spans that nest, found by what they surround. It is built at the first question. */
final class SpanIndex<T> {
  /** The values of one span, in the order added; none if there is no such span. */
  record Found<T>(int start, List<T> values) {}

  private record Entry<T>(Span span, T value) {}

  private record Node<T>(int start, int end, List<T> values, @Nullable Node<T> parent) {}

  private final List<Entry<T>> entries = new ArrayList<>();

  /** The shortest span that starts at each offset. */
  private final TreeMap<Integer, Node<T>> byStart = new TreeMap<>();

  void add(Span span, T value) {
    entries.add(new Entry<>(span, value));
    byStart.clear();
  }

  Found<T> innermostAround(Span span) {
    if (byStart.isEmpty()) {
      build();
    }
    Map.Entry<Integer, Node<T>> last = byStart.floorEntry(span.start());
    Node<T> node = around(last == null ? null : last.getValue(), span);
    return node == null ? new Found<>(-1, List.of()) : new Found<>(node.start, node.values);
  }

  private void build() {
    entries.sort(
        Comparator.<Entry<T>>comparingInt(entry -> entry.span.start())
            .thenComparingInt(entry -> -entry.span.end()));
    Node<T> node = null;
    for (Entry<T> entry : entries) {
      Span span = entry.span;
      if (node == null || node.start != span.start() || node.end != span.end()) {
        node = new Node<>(span.start(), span.end(), new ArrayList<>(1), around(node, span));
        byStart.put(span.start(), node);
      }
      node.values.add(entry.value);
    }
  }

  private static <T> @Nullable Node<T> around(@Nullable Node<T> from, Span span) {
    Node<T> node = from;
    while (node != null && node.end < span.end()) {
      node = node.parent;
    }
    return node;
  }
}
