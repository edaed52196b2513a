package dev.laboras.grammar.internal.engine;

import dev.laboras.grammar.Token;
import dev.laboras.grammar.internal.lexer.TokenList;
import dev.laboras.grammar.internal.model.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One list of tokens, and what has been learnt by parsing it. */
final class Input {
  final TokenList tokens;

  /** Whether an expander or its nodes can make a rule start with any token. */
  final boolean isExpanding;

  final Map<Long, Outcome> outcomes = new HashMap<>();

  /** The open rules and places that the expander is being asked about. */
  final Set<Long> asking = new HashSet<>();

  /** What was needed at the furthest token that any match has failed on. */
  final List<Term> expected = new ArrayList<>();

  final List<String> expectedByExpander = new ArrayList<>();

  int furthest = -1;

  private final Map<List<Object>, Stop> stops = new HashMap<>();

  Input(TokenList tokens, boolean isExpanding) {
    this.tokens = tokens;
    this.isExpanding = isExpanding;
  }

  static Long key(int rule, int at) {
    return ((long) at << Short.SIZE) | rule;
  }

  /** Notes that the token {@code at} does not fit, where {@code term} or the end was needed. */
  void fail(int at, @Nullable Term term) {
    if (at > furthest) {
      forgetFailure();
      furthest = at;
    }
    if (at == furthest && term != null) {
      expected.add(term);
    }
  }

  void forgetFailure() {
    furthest = -1;
    expected.clear();
    expectedByExpander.clear();
  }

  Stop stop(Predicate<Token> before, int at) {
    int depth = tokens.brackets().depth(at);
    return stops.computeIfAbsent(
        List.of(before, depth), key -> new Stop(before, depth, new HashMap<>()));
  }

  /** Tokens that end a match at one depth of brackets, where rules then have other outcomes. */
  record Stop(Predicate<Token> before, int depth, Map<Long, Outcome> outcomes) {}
}
