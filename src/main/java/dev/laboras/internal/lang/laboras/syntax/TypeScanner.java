package dev.laboras.internal.lang.laboras.syntax;

import static dev.laboras.internal.lang.laboras.syntax.TokenKind.COMMA;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.LEFT_BRACKET;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.LEFT_PARENTHESIS;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.LESS;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.MORE;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.PERIOD;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.RIGHT_SHIFT;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.SYMBOL;

import dev.laboras.grammar.Token;
import dev.laboras.grammar.Tokens;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** Finds where a type would end without parsing it, by stepping over whole brackets. */
final class TypeScanner {
  private static final Closing NEVER = new Closing(-1, false);

  private final Tokens tokens;

  /** Where the lists of type arguments inside others close, so that no token is scanned twice. */
  private final Map<Integer, Closing> nested = new HashMap<>();

  private int lastStart = -1;
  private int lastEnd;
  private int lastList;

  TypeScanner(Tokens tokens) {
    this.tokens = tokens;
  }

  /**
   * Returns the token after the longest type that could start at {@code start}, or {@code start}.
   */
  int end(int start) {
    if (start != lastStart) {
      lastStart = start;
      lastList = -1;
      lastEnd = isName(start) ? afterLists(afterName(start + 1)) : start;
    }
    return lastEnd;
  }

  /** Returns the bracket that opens the last parameter list or rank of that type, or -1. */
  int lastList(int start) {
    return end(start) > start ? lastList : -1;
  }

  /** Returns how the type arguments that {@code less} would open are closed. */
  Closing closing(int less) {
    Closing known = nested.isEmpty() ? null : nested.get(less);
    if (known != null) {
      return known;
    }
    Deque<Integer> inner = new ArrayDeque<>(0);
    for (int at = less + 1; ; at = tokens.after(at)) {
      Enum<?> kind = tokens.kind(at);
      if (kind == MORE || kind == RIGHT_SHIFT) {
        for (int angles = kind == MORE ? 1 : 2; angles > 0; angles--) {
          Closing closing = angles == 2 ? new Closing(at, true) : new Closing(at + 1, false);
          if (inner.isEmpty()) {
            return closing;
          }
          nested.put(inner.pop(), closing);
        }
      } else if (kind == LESS && isName(at - 1)) {
        inner.push(at);
      } else if (!continuesTypes(at)) {
        for (Integer open : inner) {
          nested.put(open, NEVER);
        }
        return NEVER;
      }
    }
  }

  private boolean continuesTypes(int at) {
    Enum<?> kind = tokens.kind(at);
    Enum<?> before = tokens.kind(at - 1);
    boolean needsName = before == LESS || before == COMMA || before == PERIOD;
    return needsName ? isName(at) : kind == COMMA || kind == PERIOD || opensList(at);
  }

  private int afterName(int from) {
    int at = from;
    while (true) {
      Enum<?> kind = tokens.kind(at);
      if (kind == PERIOD && tokens.kind(at + 1) == SYMBOL) {
        at += 2;
      } else if (kind == LESS && closing(at).isWhole()) {
        at = closing(at).end();
      } else {
        return at;
      }
    }
  }

  private int afterLists(int from) {
    int at = from;
    while (opensList(at)) {
      lastList = at;
      at = tokens.after(at);
    }
    return at;
  }

  private boolean opensList(int at) {
    Enum<?> kind = tokens.kind(at);
    return (kind == LEFT_PARENTHESIS || kind == LEFT_BRACKET) && tokens.after(at) > at + 1;
  }

  private boolean isName(int at) {
    return tokens.kind(at) == SYMBOL || isNode(at, "FullSymbol");
  }

  /** Returns whether a macro has put a finished match of {@code rule} at a token. */
  boolean isNode(int at, String rule) {
    Token.Node node = tokens.kind(at) == Token.Special.NODE ? tokens.get(at).node() : null;
    return node != null && node.rules().contains(rule);
  }

  /**
   * The end of a list of type arguments.
   *
   * @param end the token after the list, or -1 if it is no such list
   * @param isShared whether that token is a {@code >>} whose first half closes the list
   */
  record Closing(int end, boolean isShared) {
    boolean isWhole() {
      return end >= 0 && !isShared;
    }
  }
}
