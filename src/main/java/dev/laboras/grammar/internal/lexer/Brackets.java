package dev.laboras.grammar.internal.lexer;

import dev.laboras.grammar.Grammar;
import org.jspecify.annotations.Nullable;

/** Which bracket of a token list closes which. */
public final class Brackets {
  static final Brackets NONE = new Brackets();

  /** By token: the distance to its partner, or zero. */
  private final int[] distances;

  private int @Nullable [] depths;
  private int tooDeep = -1;
  private int unclosedBlocks;
  private int unopenedBlocks;

  private Brackets() {
    distances = new int[0];
  }

  Brackets(TokenList tokens, int blockOpener) {
    Vocabulary vocabulary = tokens.vocabulary;
    int blockCloser = blockOpener < 0 ? -1 : vocabulary.closers[blockOpener];
    distances = new int[tokens.size()];
    int[] open = new int[Math.min(tokens.size(), Grammar.MAX_NESTING)];
    int depth = 0;
    for (int at = 0; at < distances.length; at++) {
      int id = tokens.id(at);
      if (vocabulary.closers[id] >= 0) {
        if (depth == Grammar.MAX_NESTING) {
          tooDeep = at;
          return;
        }
        open[depth++] = at;
        unclosedBlocks += id == blockOpener ? 1 : 0;
      } else if (vocabulary.closes[id]) {
        int level = levelClosedBy(tokens, id, open, depth, blockOpener);
        if (level >= 0) {
          distances[open[level]] = at - open[level];
          distances[at] = open[level] - at;
          depth = level;
          unclosedBlocks -= tokens.id(open[level]) == blockOpener ? 1 : 0;
        } else if (id == blockCloser) {
          unopenedBlocks++;
        }
      }
    }
  }

  /** Looks past brackets that were left open, but not out of the innermost block. */
  private static int levelClosedBy(
      TokenList tokens, int closer, int[] open, int depth, int blockOpener) {
    for (int level = depth - 1; level >= 0; level--) {
      int opener = tokens.id(open[level]);
      if (tokens.vocabulary.closers[opener] == closer) {
        return level;
      } else if (opener == blockOpener) {
        break;
      }
    }
    return -1;
  }

  /** Returns the index of a bracket's partner, or {@code index} for any other token. */
  public int partner(int index) {
    return index >= 0 && index < distances.length ? index + distances[index] : index;
  }

  /** Returns the first bracket that is nested past the limit, or -1. */
  public int tooDeep() {
    return tooDeep;
  }

  /** Returns how many pairs are open just before a token. */
  public int depth(int index) {
    if (depths == null) {
      depths = new int[distances.length + 1];
      for (int at = 0; at < distances.length; at++) {
        depths[at + 1] = depths[at] + Integer.signum(distances[at]);
      }
    }
    return depths[index];
  }

  /** Returns how many blocks are never closed. */
  public int unclosedBlocks() {
    return unclosedBlocks;
  }

  /** Returns how many block ends have no start. */
  public int unopenedBlocks() {
    return unopenedBlocks;
  }
}
