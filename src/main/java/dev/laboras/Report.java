package dev.laboras;

import dev.laboras.source.Diagnostic;
import dev.laboras.source.ErrorCode;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts the diagnostics of all passes into the shape that users get them in. */
final class Report {
  static final int MAX_ERRORS = 100;

  private Report() {}

  static boolean hasErrors(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }

  /** Returns each diagnostic once, those with no place first and then by source and place. */
  static List<Diagnostic> of(List<Diagnostic> found, List<Source> sources) {
    return found.size() < 2 ? List.copyOf(found) : capped(distinct(sorted(found, sources)));
  }

  private static List<Diagnostic> sorted(List<Diagnostic> found, List<Source> sources) {
    Map<String, Long> ranks = new HashMap<>();
    for (Source source : sources) {
      ranks.putIfAbsent(source.name(), (long) ranks.size());
    }
    List<Diagnostic> sorted = new ArrayList<>(found);
    sorted.sort(Comparator.comparingLong(diagnostic -> position(diagnostic, ranks)));
    return sorted;
  }

  private static long position(Diagnostic diagnostic, Map<String, Long> ranks) {
    if (diagnostic.code() == ErrorCode.TOO_MANY_ERRORS) {
      return Long.MAX_VALUE;
    }
    Span span = diagnostic.span();
    return span == null ? -1 : (ranks.getOrDefault(span.file().name(), 0L) << 32) + span.start();
  }

  /** A macro that repeats its argument also repeats the argument's mistakes. */
  private static List<Diagnostic> distinct(List<Diagnostic> diagnostics) {
    Set<String> seen = new HashSet<>();
    List<Diagnostic> distinct = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      if (seen.add(diagnostic.toString())) {
        distinct.add(diagnostic);
      }
    }
    return distinct;
  }

  /** When there are too many errors, the last one that fits says so. */
  private static List<Diagnostic> capped(List<Diagnostic> diagnostics) {
    int errors = 0;
    int lastThatFits = 0;
    for (int i = 0; i < diagnostics.size(); i++) {
      if (diagnostics.get(i).isError() && ++errors == MAX_ERRORS) {
        lastThatFits = i;
      }
    }
    if (errors <= MAX_ERRORS) {
      return List.copyOf(diagnostics);
    }
    List<Diagnostic> shown = new ArrayList<>(diagnostics.subList(0, lastThatFits));
    shown.add(DriverMessage.TOO_MANY_ERRORS.at(null));
    return List.copyOf(shown);
  }
}
