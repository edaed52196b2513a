package dev.laboras.cil.internal.body;

import dev.laboras.cil.code.ExceptionHandler;
import dev.laboras.cil.code.Label;
import dev.laboras.cil.error.FormatLimitException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An exception handler with its offsets.
 *
 * @param filter the offset of a filter's test, else 0
 */
record Clause(ExceptionHandler handler, int tryStart, int tryEnd, int start, int end, int filter) {
  /** All handlers of one protected range, and the code that they span with it. */
  private static final class Group implements Comparable<Group> {
    final List<Clause> clauses = new ArrayList<>();
    int first = Integer.MAX_VALUE;
    int last;

    void add(Clause clause) {
      clauses.add(clause);
      first = Math.min(first, Math.min(clause.tryStart, clause.start));
      last = Math.max(last, Math.max(clause.tryEnd, clause.end));
    }

    /** A group that lies within another comes before it. */
    @Override
    public int compareTo(Group other) {
      return last != other.last ? last - other.last : other.first - first;
    }
  }

  /** Returns the clauses with inner ones first, and those of one range in their given order. */
  static List<Clause> of(List<ExceptionHandler> handlers, CodeLayout layout) {
    if (handlers.isEmpty()) {
      return List.of();
    } else if (handlers.size() > FormatLimitException.Limit.HANDLERS.maximum()) {
      throw new FormatLimitException(FormatLimitException.Limit.HANDLERS, layout.method);
    }
    Map<List<Integer>, Group> byRange = new LinkedHashMap<>();
    for (ExceptionHandler handler : handlers) {
      Clause clause = of(handler, layout);
      List<Integer> range = List.of(clause.tryStart, clause.tryEnd);
      Group group = byRange.getOrDefault(range, new Group());
      group.add(clause);
      byRange.put(range, group);
    }
    List<Group> groups = new ArrayList<>(byRange.values());
    Collections.sort(groups);
    List<Clause> clauses = new ArrayList<>();
    for (Group group : groups) {
      clauses.addAll(group.clauses);
    }
    return clauses;
  }

  private static Clause of(ExceptionHandler handler, CodeLayout layout) {
    Label filter = handler.filterStart();
    Clause clause =
        new Clause(
            handler,
            layout.offset(handler.tryStart()),
            layout.offset(handler.tryEnd()),
            layout.offset(handler.handlerStart()),
            layout.offset(handler.handlerEnd()),
            filter == null ? 0 : layout.offset(filter));
    if (clause.tryStart >= clause.tryEnd || clause.start >= clause.end) {
      throw layout.invalid(
          layout.position(handler.tryStart()), "a protected range or its handler is empty");
    } else if (clause.start < clause.tryEnd && clause.tryStart < clause.end) {
      throw layout.invalid(
          layout.position(handler.handlerStart()), "a handler overlaps the range that it protects");
    }
    return clause;
  }

  boolean isSmall() {
    return (tryStart | start) >>> 16 == 0 && ((tryEnd - tryStart) | (end - start)) >>> 8 == 0;
  }
}
