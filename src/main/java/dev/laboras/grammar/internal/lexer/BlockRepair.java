package dev.laboras.grammar.internal.lexer;

import dev.laboras.grammar.SyntaxError.Problem;
import dev.laboras.grammar.Token;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Balances the blocks of a text by its indentation, so that one missing or surplus bracket is
 * reported where it is, and does not change the meaning of all that follows.
 */
public final class BlockRepair {
  private final TokenList broken;
  private final TokenList repaired;
  private final int opener;
  private final int closer;
  private final Deque<Block> open = new ArrayDeque<>();
  private int missing;
  private int surplus;

  private BlockRepair(TokenList broken, int opener) {
    this.broken = broken;
    this.opener = opener;
    closer = broken.vocabulary.closers[opener];
    missing = broken.brackets().unclosedBlocks();
    surplus = broken.brackets().unopenedBlocks();
    repaired = new TokenList(broken.vocabulary, broken.source, broken.size() + missing);
  }

  /**
   * Returns the tokens with missing closers put in and surplus ones made invalid, each as a flaw.
   */
  public static TokenList repair(TokenList broken, int opener) {
    return new BlockRepair(broken, opener).run();
  }

  private TokenList run() {
    int indentation = 0;
    int nextFlaw = 0;
    for (int at = 0; at < broken.size(); at++) {
      if (broken.startsLine(at)) {
        indentation = broken.indentation(at);
        while (missing > 0 && endsBlock(broken.id(at), indentation)) {
          insertCloser(at);
        }
      }
      if (broken.id(at) == broken.vocabulary.invalid) {
        repaired.flaws.add(new Flaw(broken.flaws.get(nextFlaw++).problem(), repaired.size(), -1));
      }
      copy(at, indentation);
    }
    while (!open.isEmpty()) {
      insertCloser(broken.size());
    }
    return repaired;
  }

  /** Returns whether a line that starts with {@code id} is indented as if the block had ended. */
  private boolean endsBlock(int id, int indentation) {
    Block block = open.peek();
    if (block == null) {
      return false;
    }
    return id == closer
        ? indentation < block.indentation && indentation <= block.outerIndentation
        : indentation <= block.indentation && block.isLaidOut;
  }

  private void copy(int at, int indentation) {
    int id = broken.id(at);
    Block block = open.peek();
    if (block != null && repaired.size() == block.start + 1) {
      block.isLaidOut = !broken.startsLine(at) || indentation > block.indentation;
    }
    if (id == opener) {
      open.push(new Block(repaired.size(), indentation, block == null ? -1 : block.indentation));
    } else if (id == closer) {
      if (block == null
          || (surplus > 0 && broken.startsLine(at) && indentation > block.indentation)) {
        surplus--;
        id = broken.vocabulary.invalid;
        repaired.flaws.add(new Flaw(Problem.UNEXPECTED_TOKEN, repaired.size(), -1));
      } else {
        open.pop();
      }
    }
    Token token = broken.get(at);
    repaired.add(id, token.span().start(), token.span().end(), token.text());
  }

  private void insertCloser(int before) {
    missing--;
    int place = broken.span(before, before).start();
    repaired.flaws.add(new Flaw(Problem.UNCLOSED_BLOCK, open.pop().start, repaired.size()));
    repaired.add(closer, place, place, null);
  }

  private static final class Block {
    final int start;
    final int indentation;
    final int outerIndentation;

    /**
     * Whether its contents are set off from its first line, so that indentation means something.
     */
    boolean isLaidOut;

    Block(int start, int indentation, int outerIndentation) {
      this.start = start;
      this.indentation = indentation;
      this.outerIndentation = outerIndentation;
    }
  }
}
