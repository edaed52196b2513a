package dev.laboras.grammar.internal.model;

/**
 * What analysis found out about one term. A set of tokens is a string of their numbers, which costs
 * a precompiled grammar nothing to load.
 *
 * @param owner the rule that the term is a part of
 * @param nullable whether it can match no token
 * @param open whether it can start with a rule that is open to an expander
 * @param unbounded whether it is a recursion that the limit on brackets does not bound
 * @param first the tokens that it can start with
 * @param follow for the rule that recovers, and each repetition of it, the tokens that can come
 *     after it
 */
public record Facts(
    int owner, boolean nullable, boolean open, boolean unbounded, String first, String follow) {

  /** Returns whether the term can start with a token of {@code kind}. */
  public boolean startsWith(int kind) {
    return first.indexOf(kind) >= 0;
  }
}
