package dev.laboras.internal.lang.laboras.syntax;

import static dev.laboras.internal.lang.laboras.syntax.TokenKind.ASSIGNMENT;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.BITWISE_COMPLEMENT;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.CHAR_LITERAL;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.COMMA;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.CONST;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.DOUBLE;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.END_OF_LINE;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.ENTRY;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.FALSE;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.FLOAT;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.FOR;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.IF;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.IN;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.INTEGER;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.INTERNAL;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.LEFT_BRACKET;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.LEFT_CURLY_BRACE;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.LEFT_PARENTHESIS;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.LESS;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.LONG;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.MACRO_DEFINITION;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.MINUS;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.MINUS_MINUS;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.MUTABLE;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.NOINSTANCE;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.NOT;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.NULL;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.PERIOD;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.PLUS_PLUS;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.PRIVATE;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.PUBLIC;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.RIGHT_BRACKET;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.RIGHT_CURLY_BRACE;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.RIGHT_PARENTHESIS;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.STRING_LITERAL;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.SYMBOL;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.TRUE;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.TRY;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.WHILE;

import dev.laboras.grammar.Expander;
import dev.laboras.grammar.Token;
import dev.laboras.grammar.Tokens;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides between alternatives that start alike, mostly by the token after a type. Trying each in
 * turn would work too, but would read most text twice and blame errors on the wrong reading.
 *
 * <p>A macro can give a type or a block any form. While there are such macros the answer is yes,
 * and the parser goes back if it was wrong.
 */
final class Lookahead {
  private final Tokens tokens;
  private final TypeScanner types;
  private final @Nullable Expander expander;

  /** The parentheses from the first of these tokens up to the second are known to be casts. */
  private int castsFrom;

  private int castsUntil;

  Lookahead(Tokens tokens, @Nullable Expander expander) {
    this.tokens = tokens;
    this.types = new TypeScanner(tokens);
    this.expander = expander;
  }

  boolean isOver(Tokens other) {
    return tokens == other;
  }

  /**
   * Braces that start a statement are a block, unless they hold items and the statement goes on.
   */
  boolean startsBlock(int at) {
    Enum<?> next = tokens.kind(tokens.after(at));
    if (tokens.kind(at) != LEFT_CURLY_BRACE || (next != END_OF_LINE && !followsOperand(next))) {
      return true;
    }
    // Braces that could be either are a block wherever another statement can follow.
    return holdsStatements(at) || (!holdsItems(at) && (next == END_OF_LINE || next == MINUS));
  }

  /**
   * After a type that a macro may have made, only what the braces hold tells an array from a
   * function.
   */
  boolean mayHoldItems(int at) {
    return !hasMacros("Type") || !holdsStatements(at);
  }

  boolean startsCountingLoop(int at) {
    return tokens.kind(at + 1) != LEFT_PARENTHESIS || !contains(at + 1, IN);
  }

  boolean mayBeBlock(int at) {
    return tokens.kind(at) == LEFT_CURLY_BRACE
        || types.isNode(at, "CodeBlockNode")
        || hasMacros("CodeBlockNode");
  }

  /** The word is a jump if nothing follows it, even if its semicolon is forgotten. */
  boolean startsJump(int at) {
    Enum<?> next = tokens.kind(at + 1);
    return next == END_OF_LINE
        || next == RIGHT_CURLY_BRACE
        || (tokens.startsLine(at + 1) && !followsOperand(next) && !startsDeclaration(at));
  }

  boolean startsThrow(int at) {
    return tokens.kind(at + 1) == LEFT_PARENTHESIS
        ? tokens.kind(at + 2) != RIGHT_PARENTHESIS
            && (!contains(at + 1, COMMA) || startsCast(at + 1) || isGenericCast(at + 1))
        : startsOperand(at + 1) || startsJump(at);
  }

  boolean startsDeclaration(int at) {
    if (isReservedModifier(at) || isModifier(at) || hasMacros("Type")) {
      return true;
    }
    int name = types.end(at);
    if (name == at || tokens.kind(name) != SYMBOL) {
      return false;
    }
    // Two calls with no semicolon between them look like a declaration up to here.
    Enum<?> next = tokens.kind(name + 1);
    return next == ASSIGNMENT || next == END_OF_LINE || !tokens.startsLine(name);
  }

  /** A contextual word is a modifier if a declaration would still be complete without it. */
  boolean isModifier(int at) {
    if (!tokens.is(at, INTERNAL) && !tokens.is(at, NOINSTANCE)) {
      return false;
    }
    int name = types.end(at + 1);
    return isReservedModifier(name) || (name > at + 1 && tokens.kind(name) == SYMBOL);
  }

  /**
   * Returns whether parentheses can only be a cast. Before a minus or a parenthesis they are read
   * as a value, which the binder may have read again.
   */
  boolean startsCast(int at) {
    if (at >= castsFrom && at < castsUntil) {
      return true;
    }
    int operand = at;
    while (holdsType(operand)) {
      int list = types.lastList(operand + 1);
      operand = tokens.after(operand);
      if (followsOnlyCast(operand) || (list >= 0 && hasNamedParameter(list))) {
        castsFrom = at;
        castsUntil = operand;
        return true;
      }
    }
    return (hasMacros("Type") || hasMacros("PrefixNode")) && mayCastMacro(at);
  }

  /** Rules out an array and a function at once for most operands. */
  boolean mayHaveBraces(int at) {
    // Most are a name before an operator, which is seen at once.
    Enum<?> next = tokens.kind(at + 1);
    boolean isBare =
        tokens.kind(at) == SYMBOL
            && next != PERIOD
            && next != LESS
            && next != LEFT_PARENTHESIS
            && next != LEFT_BRACKET;
    return (!isBare && mayBeBlock(types.end(at))) || hasMacros("Type");
  }

  boolean startsArray(int at) {
    int end = types.end(at);
    if (tokens.kind(end) != LEFT_CURLY_BRACE) {
      return hasMacros("Type");
    }
    return end == at
        || tokens.kind(end - 1) == RIGHT_BRACKET
        || types.isNode(end - 1, "FullSymbol")
        || (hasMacros("Type") && !hasSignature(at));
  }

  boolean startsFunction(int at) {
    int end = types.end(at);
    return hasMacros("Type")
        || (mayBeBlock(end)
            && (hasSignature(at) || (end > at && types.isNode(end - 1, "FullSymbol"))));
  }

  boolean namesParameters(int at) {
    return hasNamedParameter(at) || hasMacros("Type");
  }

  /** In a value, angle brackets are comparisons if an operand other than a parenthesis follows. */
  boolean startsTypeArguments(int at) {
    if (tokens.kind(at - 1) != SYMBOL && !types.isNode(at - 1, "FullSymbol")) {
      return false;
    }
    TypeScanner.Closing closing = types.closing(at);
    int next = closing.end();
    return closing.isWhole()
        && tokens.kind(next) != MINUS
        && !followsOnlyCast(next)
        && !(tokens.kind(next) == LEFT_PARENTHESIS && startsCast(next));
  }

  boolean sharesClosingAngle(int at) {
    return types.closing(at).isShared();
  }

  private boolean hasSignature(int type) {
    int list = types.lastList(type);
    return list >= 0 && (tokens.kind(list + 1) == RIGHT_PARENTHESIS || hasNamedParameter(list));
  }

  private boolean holdsStatements(int open) {
    int first = open + 1;
    while (tokens.kind(first) == LEFT_CURLY_BRACE) {
      first++;
    }
    return contains(open, END_OF_LINE)
        || contains(first - 1, END_OF_LINE)
        || tokens.is(first, IF)
        || tokens.is(first, WHILE)
        || tokens.is(first, FOR)
        || tokens.is(first, MACRO_DEFINITION)
        || (tokens.is(first, TRY) && tokens.kind(first + 1) == LEFT_CURLY_BRACE);
  }

  private boolean holdsItems(int open) {
    Enum<?> first = tokens.kind(open + 1);
    return contains(open, COMMA)
        || (first != LEFT_CURLY_BRACE && first != RIGHT_CURLY_BRACE && first != Token.Special.NODE);
  }

  private boolean hasNamedParameter(int open) {
    return tokens.kind(open) == LEFT_PARENTHESIS
        && types.end(open + 1) > open + 1
        && tokens.kind(types.end(open + 1)) == SYMBOL;
  }

  private boolean holdsType(int open) {
    int close = tokens.after(open) - 1;
    return tokens.kind(open) == LEFT_PARENTHESIS
        && close > open + 1
        && types.end(open + 1) == close;
  }

  private boolean isGenericCast(int open) {
    return holdsType(open) && tokens.kind(tokens.after(open)) == LEFT_PARENTHESIS;
  }

  /** Returns whether a token starts an operand and cannot go on with the one before it. */
  private boolean followsOnlyCast(int from) {
    int at = from;
    while (tokens.kind(at) == PLUS_PLUS || tokens.kind(at) == MINUS_MINUS) {
      at++;
    }
    return startsOperand(at) || (at > from && tokens.kind(at) == LEFT_PARENTHESIS);
  }

  /** A macro's operand may start with an operator; then only a built-in type is surely a cast. */
  private boolean mayCastMacro(int at) {
    Enum<?> next = tokens.kind(tokens.after(at));
    if (!holdsType(at) || next == LEFT_PARENTHESIS || next == MINUS) {
      return hasMacros("Type") && !holdsType(at) && followsOnlyCast(tokens.after(at));
    }
    return hasMacros("PrefixNode")
        && (!followsOperand(next)
            || (tokens.after(at) == at + 3 && BuiltIn.TYPES.contains(tokens.get(at + 1).text())));
  }

  private boolean startsOperand(int at) {
    if (!(tokens.kind(at) instanceof TokenKind kind)) {
      return types.isNode(at, "PrefixNode") || types.isNode(at, "NameNode");
    }
    return switch (kind) {
      case SYMBOL,
          INTEGER,
          LONG,
          FLOAT,
          DOUBLE,
          CHAR_LITERAL,
          STRING_LITERAL,
          TRUE,
          FALSE,
          NULL,
          NOT,
          BITWISE_COMPLEMENT,
          LEFT_CURLY_BRACE ->
          true;
      default -> false;
    };
  }

  static boolean followsOperand(Enum<?> kind) {
    return kind == PERIOD
        || kind == LEFT_BRACKET
        || kind == ASSIGNMENT
        || (kind instanceof TokenKind token && BinaryOperator.of(token) != null);
  }

  private boolean isReservedModifier(int at) {
    Enum<?> kind = tokens.kind(at);
    return kind == CONST || kind == PRIVATE || kind == PUBLIC || kind == MUTABLE || kind == ENTRY;
  }

  /** Returns whether the brackets that {@code open} starts hold {@code kind} outside any others. */
  private boolean contains(int open, TokenKind kind) {
    int end = tokens.after(open);
    for (int at = open + 1; at < end; at = tokens.after(at)) {
      if (tokens.kind(at) == kind) {
        return true;
      }
    }
    return false;
  }

  private boolean hasMacros(String rule) {
    return expander != null && expander.expands(rule);
  }

  private static final class BuiltIn {
    static final Set<String> TYPES =
        Set.of(
            "bool", "char", "int8", "uint8", "int16", "uint16", "int", "int32", "uint", "uint32",
            "long", "int64", "ulong", "uint64", "float", "double", "string", "object");

    private BuiltIn() {}
  }
}
