package dev.laboras.macro.internal.expansion;

import dev.laboras.grammar.Token;
import dev.laboras.grammar.Tokens;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tokens that the host parses, the source's or a result's, and the uses found among them. */
final class Passage {
  /** Null for a result. */
  private final @Nullable Tokens source;

  private final List<Token> tokens = new ArrayList<>();
  private final List<@Nullable Part> parts = new ArrayList<>();

  /** By first token. Several may start at one, as the host can try several readings. */
  private final Map<Integer, List<Expansion>> expansions = new HashMap<>();

  /** Where each use that failed ends, by its first token. */
  private final Map<Integer, Integer> failures = new HashMap<>();

  /** Creates the passage of the source or, for null, a result that is still empty. */
  Passage(@Nullable Tokens source) {
    this.source = source;
  }

  boolean isSource() {
    return source != null;
  }

  /** Adds a token to a result, with the part that it stands for, if any. */
  void add(Token token, @Nullable Part part) {
    tokens.add(token);
    parts.add(part);
  }

  /** Returns the tokens of a result. */
  List<Token> tokens() {
    return tokens;
  }

  int size() {
    return source == null ? tokens.size() : source.size();
  }

  Token token(int index) {
    return source == null ? tokens.get(index) : source.get(index);
  }

  @Nullable Part partAt(int index) {
    return index < parts.size() ? parts.get(index) : null;
  }

  /** Returns the user's text that some tokens come from. A result has them in any order. */
  Span span(int from, int to) {
    Span span = token(to - 1).span();
    for (int i = from; i < (isSource() ? from + 1 : to); i++) {
      span = span.to(token(i).span());
    }
    return span;
  }

  void record(int start, Expansion expansion) {
    List<Expansion> all = expansions.getOrDefault(start, new ArrayList<>(1));
    all.add(expansion);
    expansions.put(start, all);
  }

  void recordFailure(int start, int end) {
    failures.put(start, end);
  }

  List<Expansion> expansionsAt(int index) {
    return expansions.getOrDefault(index, List.of());
  }

  /** Returns about how many tokens a stretch has once all in it is expanded. */
  long weight(int from, int to) {
    long weight = 0;
    // Nothing is left of a use that failed.
    for (int i = from; i < to; i = failures.getOrDefault(i, i + 1)) {
      Part part = partAt(i);
      weight += part == null ? 1 : part.passage().weight(part.from(), part.to());
      long added = 0;
      for (Expansion expansion : expansionsAt(i)) {
        added = Math.max(added, expansion.size());
      }
      weight += added;
    }
    return weight;
  }
}
