package dev.laboras.grammar;

/**
 * The tokens of a text, counted from zero. Outside them, every token is {@link Token.Special#END}.
 */
public interface Tokens {
  /** Returns the number of tokens. */
  int size();

  /** Returns a token. A contextual keyword has the kind of a name. */
  Token get(int index);

  /** Returns the kind of a token, without making the token. */
  Enum<?> kind(int index);

  /** Returns whether a token is of {@code kind}. A contextual keyword is of two kinds. */
  boolean is(int index, Enum<?> kind);

  /**
   * Returns the index after a token or, for an opening bracket that is closed, after its partner.
   * This takes constant time.
   */
  int after(int index);

  /** Returns whether a line break comes between a token and the one before it. */
  boolean startsLine(int index);
}
