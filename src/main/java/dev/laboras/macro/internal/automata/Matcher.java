package dev.laboras.macro.internal.automata;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best match of a {@link RuleAutomaton} at one place. Over tokens that is one walk. It
 * forks only where the same text may be read both as a token and as a pseudo-token, or as several.
 */
public final class Matcher {
  /** The text to match. */
  public interface Input {
    /** Returns the symbol of a token, or null if only a pseudo-token can match there. */
    @Nullable Symbol symbolAt(int index);

    /** Parses {@code production} from {@code index}, or returns null if it is not there. */
    @Nullable Part part(String production, int index, Stop stop);
  }

  /** What a pseudo-token matched: the host's node, and the index after it. */
  public record Part(String production, Object node, int end) {}

  /** One item of a match: the token at {@code start}, or the part that starts there. */
  public record Step(int start, @Nullable Part part) {}

  /** The winning rule, the index after its match, and the way there. */
  public record Match(Rank rule, int end, List<Step> steps) {
    /** Returns whether this match is longer than {@code other}, or as long and of a better rule. */
    public boolean beats(@Nullable Match other) {
      return other == null || (end != other.end ? end > other.end : rule.beats(other.rule));
    }
  }

  private record Path(State state, int at, @Nullable Part part, @Nullable Path before) {}

  private final Input input;
  private final Deque<Path> pending = new ArrayDeque<>(4);
  private final Set<List<Object>> forks = new HashSet<>();
  private @Nullable Path best;
  private Path furthest;

  private Matcher(Input input, Path start) {
    this.input = input;
    furthest = start;
  }

  /** Matches from {@code index}, or returns null at once if no rule starts like that. */
  public static @Nullable Matcher run(RuleAutomaton rules, Input input, int index) {
    if (rules.start.parts().isEmpty() && rules.start.next(input.symbolAt(index)) == State.DEAD) {
      return null;
    }
    Path start = new Path(rules.start, index, null, null);
    Matcher matcher = new Matcher(input, start);
    matcher.leave(start);
    while (!matcher.pending.isEmpty()) {
      Path path = matcher.pending.pop();
      matcher.arrive(path);
      matcher.leave(path);
    }
    return matcher;
  }

  /** Returns the longest match, of the best rule; null for none. */
  public @Nullable Match match() {
    Rank rule = best == null ? null : best.state.accepted();
    if (best == null || rule == null) {
      return null;
    }
    List<Step> steps = new ArrayList<>();
    for (Path path = best; path.before != null; path = path.before) {
      steps.add(new Step(path.before.at, path.part));
    }
    Collections.reverse(steps);
    return new Match(rule, best.at, steps);
  }

  /** Returns how far matching came. */
  public Miss miss() {
    boolean isTelling = false;
    for (Path path = furthest; path.before != null && !isTelling; path = path.before) {
      isTelling =
          path.part == null
              && path.before.state.edges().containsKey(input.symbolAt(path.before.at));
    }
    return new Miss(furthest.state, furthest.at, isTelling);
  }

  private void arrive(Path path) {
    if (path.at > furthest.at) {
      furthest = path;
    }
    Rank rule = path.state.accepted();
    if (rule == null) {
      return;
    }
    Rank rival = best == null ? null : best.state.accepted();
    if (best == null
        || rival == null
        || path.at > best.at
        || (path.at == best.at && rule.beats(rival))) {
      best = path;
    }
  }

  private void leave(Path path) {
    if (!path.state.parts().isEmpty()) {
      if (!forks.add(List.of(path.state, path.at))) {
        return;
      }
      for (PartEdges edges : path.state.parts()) {
        leaveByPart(path, edges);
      }
    }
    // Pushed last and so tried first: of two readings of one text, the plain tokens win.
    State next = path.state.next(input.symbolAt(path.at));
    if (next != State.DEAD) {
      pending.push(new Path(next, path.at + 1, null, path));
    }
  }

  /**
   * Parses up to the first token that any of the rules expects, and lets those go on that do. For
   * the others that token is no stop, so the part is read on past it. The work depends on the
   * tokens in the text, and not on the number of rules.
   */
  private void leaveByPart(Path path, PartEdges edges) {
    Set<PartEdges.Edge> taken = new HashSet<>();
    Stop stop = new Stop(edges, List.of());
    while (taken.size() < edges.size()) {
      Part part = input.part(edges.production(), path.at, stop);
      if (part == null || part.end <= path.at) {
        return;
      }
      Symbol next = input.symbolAt(part.end);
      if (next == null || !stop.isAt(next)) {
        take(edges.openEnded(), taken, path, part);
        if (taken.isEmpty() && part.end > furthest.at) {
          furthest = new Path(edges.anyTarget(), part.end, part, path);
        }
        return;
      }
      take(edges.expecting(next), taken, path, part);
      stop = stop.past(next);
    }
  }

  private void take(List<PartEdges.Edge> edges, Set<PartEdges.Edge> taken, Path from, Part part) {
    for (PartEdges.Edge edge : edges) {
      if (taken.add(edge)) {
        pending.push(new Path(edge.target, part.end, part, from));
      }
    }
  }
}
