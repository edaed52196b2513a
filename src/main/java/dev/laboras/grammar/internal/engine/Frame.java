package dev.laboras.grammar.internal.engine;

import dev.laboras.grammar.internal.lexer.TokenList;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One run of jparsec: the kinds of the tokens from {@code base} on, and how far it has come. */
final class Frame implements CharSequence {
  /** The least depth of brackets at which to recover, for a frame that never does. */
  static final int NEVER = Integer.MAX_VALUE;

  final Session session;
  final Input input;
  final TokenList tokens;
  final int base;
  final int recoveryDepth;
  final Input.@Nullable Stop stop;

  /**
   * The next token. jparsec does not show its own position, so {@link Moves} keep the two equal.
   */
  int at;

  /** The tokens before this one have been read once by an alternative that then failed. */
  int readUntil;

  Frame(Session session, Input input, int base, int recoveryDepth, Input.@Nullable Stop stop) {
    this.session = session;
    this.input = input;
    this.tokens = input.tokens;
    this.base = base;
    this.recoveryDepth = recoveryDepth;
    this.stop = stop;
    this.at = base;
  }

  /** Returns whether a syntax error here is to be reported and passed over. */
  boolean recovers() {
    return recoveryDepth == 0 || tokens.brackets().depth(at) >= recoveryDepth;
  }

  /** Returns the stop that holds at a token, if any does. */
  Input.@Nullable Stop stopAt(int index) {
    return stop != null && tokens.brackets().depth(index) == stop.depth() ? stop : null;
  }

  boolean isAtStop() {
    Input.Stop here = stopAt(at);
    return here != null && here.before().test(tokens.get(at));
  }

  /** Returns the remembered outcomes of the rules that start at a token. */
  Map<Long, Outcome> outcomesAt(int index) {
    Input.Stop here = stopAt(index);
    return here == null ? input.outcomes : here.outcomes();
  }

  @Override
  public int length() {
    return tokens.size() - base;
  }

  @Override
  public char charAt(int index) {
    return (char) tokens.id(base + index);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return toString().substring(start, end);
  }

  @Override
  public String toString() {
    char[] kinds = new char[length()];
    for (int i = 0; i < kinds.length; i++) {
      kinds[i] = charAt(i);
    }
    return new String(kinds);
  }
}
