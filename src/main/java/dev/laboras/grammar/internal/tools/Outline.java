package dev.laboras.grammar.internal.tools;

import dev.laboras.grammar.Token;
import dev.laboras.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints a tree of records and lists, one node to a line. */
public final class Outline {
  /** Deeper lines state their depth, so that the text stays linear in the size of the tree. */
  private static final int DEEPEST_INDENT = 40;

  private final Records records = new Records();
  private final StringBuilder text = new StringBuilder();

  private Outline() {}

  /** See {@link TreePrinter#print}. */
  public static String of(Object tree) {
    Outline outline = new Outline();
    Deque<Line> pending = new ArrayDeque<>(linesOf("", tree, 0));
    while (!pending.isEmpty()) {
      List<Line> children = outline.print(pending.pop());
      for (int i = children.size() - 1; i >= 0; i--) {
        pending.push(children.get(i));
      }
    }
    return outline.text.toString();
  }

  private static List<Line> linesOf(String name, Object value, int depth) {
    if (!(value instanceof List<?> items)) {
      return List.of(new Line(name, value, depth));
    }
    List<Line> lines = new ArrayList<>();
    for (Object item : items) {
      lines.add(new Line(name.isEmpty() ? "" : name + "[" + lines.size() + "]", item, depth));
    }
    return lines;
  }

  /** Prints one line, and returns those to go below it. */
  private List<Line> print(Line line) {
    text.append("  ".repeat(Math.min(line.depth(), DEEPEST_INDENT)));
    text.append(line.depth() > DEEPEST_INDENT ? "(" + line.depth() + ") " : "");
    text.append(line.name().isEmpty() ? "" : line.name() + ": ");
    List<Line> children = new ArrayList<>();
    if (line.value() instanceof List<?> items) {
      text.append("List");
      children.addAll(linesOf("", items, line.depth() + 1));
    } else if (line.value() instanceof Record node && Records.isNode(node)) {
      printNode(node, line.depth() + 1, children);
    } else {
      text.append(plain(line.value()));
    }
    text.append('\n');
    return children;
  }

  private void printNode(Record node, int childDepth, List<Line> children) {
    text.append(node.getClass().getSimpleName());
    Map<String, @Nullable Object> components = records.componentsOf(node);
    components.forEach(
        (name, value) -> {
          if (value != null && (value instanceof List || Records.isNode(value))) {
            children.addAll(linesOf(name, value, childDepth));
          } else if (value != null && !(value instanceof Span)) {
            text.append(' ').append(name).append('=').append(plain(value));
          }
        });
    Span span = Records.spanOf(components);
    if (span != null) {
      text.append(" @").append(span.line()).append(':').append(span.column());
    }
  }

  private static String plain(@Nullable Object value) {
    if (value instanceof Token token) {
      return Quoting.quote(token.text(), false);
    }
    return value instanceof String || value instanceof Character
        ? Quoting.quote(value.toString(), false)
        : String.valueOf(value);
  }

  private record Line(String name, @Nullable Object value, int depth) {}
}
