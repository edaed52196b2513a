package dev.laboras.grammar.internal.model;

import java.util.List;

/** The kinds of token of a language, and its comments; a mark that it lacks is empty. */
public record Lexicon(
    List<TokenType> types, String lineComment, String commentStart, String commentEnd) {

  /** Returns the number of the token with this spelling, or -1. */
  public int spelt(String spelling) {
    for (int kind = 0; kind < types.size(); kind++) {
      if (types.get(kind).form() instanceof TokenType.Text text
          && text.spelling().equals(spelling)) {
        return kind;
      }
    }
    return -1;
  }

  /**
   * Returns the number of the token that closes {@code kind}, or -1 if it is no opening bracket.
   */
  public int closerOf(int kind) {
    return types.get(kind).form() instanceof TokenType.Text text && !text.closedBy().isEmpty()
        ? spelt(text.closedBy())
        : -1;
  }
}
