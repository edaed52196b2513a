package dev.laboras.internal.lang.laboras.syntax;

import static dev.laboras.internal.lang.laboras.syntax.TokenKind.ASSIGNMENT;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.COMMA;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.ELSE;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.END_OF_LINE;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.FALSE;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.IN;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.INTERNAL;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.LEFT_BRACKET;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.LEFT_CURLY_BRACE;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.LEFT_PARENTHESIS;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.MACRO_DEFINITION;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.MORE;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.NULL;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.PLUS;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.PRIVATE;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.PUBLIC;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.RETURN;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.RIGHT_CURLY_BRACE;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.RIGHT_PARENTHESIS;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.STRING_LITERAL;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.SYMBOL;
import static dev.laboras.internal.lang.laboras.syntax.TokenKind.TRUE;

import dev.laboras.grammar.SyntaxError;
import dev.laboras.grammar.Token;
import dev.laboras.grammar.Tokens;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Words the syntax errors of one file, and knows the habits that people bring from C#. */
final class SyntaxAdvice {
  /** The words that start a statement in other languages. */
  private static final Map<String, SyntaxProblem> FOREIGN_WORDS =
      Map.ofEntries(
          Map.entry("new", SyntaxProblem.NEW),
          Map.entry("foreach", SyntaxProblem.FOREACH),
          Map.entry("using", SyntaxProblem.USING),
          Map.entry("import", SyntaxProblem.IMPORT),
          Map.entry("switch", SyntaxProblem.SWITCH),
          Map.entry("do", SyntaxProblem.DO),
          Map.entry("lock", SyntaxProblem.LOCK),
          Map.entry("class", SyntaxProblem.TYPE_DECLARATION),
          Map.entry("struct", SyntaxProblem.TYPE_DECLARATION),
          Map.entry("enum", SyntaxProblem.TYPE_DECLARATION),
          Map.entry("interface", SyntaxProblem.TYPE_DECLARATION),
          Map.entry("namespace", SyntaxProblem.TYPE_DECLARATION),
          Map.entry("static", SyntaxProblem.MODIFIER),
          Map.entry("readonly", SyntaxProblem.MODIFIER),
          Map.entry("protected", SyntaxProblem.MODIFIER),
          Map.entry("virtual", SyntaxProblem.MODIFIER));

  /** The error of a foreign construct stands for all others inside it, up to this token. */
  private int foreignUntil;

  private @Nullable Diagnostic foreign;

  static boolean isForeign(String word) {
    return FOREIGN_WORDS.containsKey(word);
  }

  Diagnostic describe(SyntaxError error) {
    if (error.problem() != SyntaxError.Problem.UNEXPECTED_TOKEN) {
      return badToken(error);
    } else if (error.found().kind() == Token.Special.INVALID) {
      return error.standard();
    } else if (foreign != null && error.at() < foreignUntil) {
      return foreign;
    }
    Diagnostic advice = foreignStatement(error);
    advice = advice != null ? advice : foreignOperator(error.tokens(), error.at());
    advice = advice != null ? advice : misplacedWord(error);
    advice = advice != null ? advice : brokenFunction(error);
    return advice != null ? advice : unendedStatement(error);
  }

  private static Diagnostic badToken(SyntaxError error) {
    String text = error.found().text();
    boolean beforeString = error.tokens().kind(error.at() + 1) == STRING_LITERAL;
    if (text.equals("$") && beforeString) {
      return SyntaxProblem.INTERPOLATION.at(error.span());
    } else if (text.equals("@") && beforeString) {
      return SyntaxProblem.VERBATIM.at(error.span());
    } else if (text.equals("#") && error.tokens().startsLine(error.at())) {
      return SyntaxProblem.DIRECTIVE.at(error.span());
    }
    return text.matches("(?i)[\\d.]{1,30}(u|ul|lu|d|m)")
        ? SyntaxProblem.NUMBER_SUFFIX.at(error.span(), text)
        : error.standard();
  }

  private @Nullable Diagnostic foreignStatement(SyntaxError error) {
    Tokens tokens = error.tokens();
    int start = startOfStatement(tokens, error.at());
    while (start < error.at()
        && (tokens.is(start, PUBLIC) || tokens.is(start, PRIVATE) || tokens.is(start, INTERNAL))) {
      start++;
    }
    Token word = tokens.get(start);
    SyntaxProblem problem = FOREIGN_WORDS.get(word.text());
    // Each of these words can also be the name of a variable.
    if (problem == null || Lookahead.followsOperand(tokens.kind(start + 1))) {
      return null;
    }
    Diagnostic diagnostic = problem.at(word.span(), word.text());
    if (problem == SyntaxProblem.SWITCH || problem == SyntaxProblem.TYPE_DECLARATION) {
      foreign = diagnostic;
      foreignUntil = tokens.after(nextBrace(tokens, error.at()));
    }
    return diagnostic;
  }

  private static @Nullable Diagnostic foreignOperator(Tokens tokens, int at) {
    Token found = tokens.get(at);
    Token before = tokens.get(at - 1);
    String pair = before.span().end() == found.span().start() ? before.text() + found.text() : "";
    if (pair.equals("=>")) {
      return SyntaxProblem.LAMBDA.at(before.span().to(found.span()));
    } else if (pair.equals("??") || pair.equals("?.")) {
      return SyntaxProblem.NULL_OPERATOR.at(before.span().to(found.span()), pair);
    } else if (found.kind() == PLUS && tokens.kind(at + 1) != PLUS && isOpening(before.kind())) {
      return SyntaxProblem.UNARY_PLUS.at(found.span());
    } else if (found.kind() != SYMBOL || tokens.startsLine(at)) {
      return null;
    } else if (before.text().equals("new")) {
      return SyntaxProblem.NEW.at(before.span());
    } else if (found.text().equals("is") || found.text().equals("as")) {
      return SyntaxProblem.TYPE_TEST.at(found.span(), found.text());
    }
    for (Token word : List.of(before, tokens.get(at - 2))) {
      if (word.text().equals("ref") || word.text().equals("out")) {
        return before.kind() == SYMBOL
            ? SyntaxProblem.BY_REFERENCE.at(word.span(), word.text())
            : null;
      }
    }
    return null;
  }

  private static boolean isOpening(Enum<?> kind) {
    return kind == ASSIGNMENT || kind == LEFT_PARENTHESIS || kind == COMMA || kind == RETURN;
  }

  private static @Nullable Diagnostic misplacedWord(SyntaxError error) {
    Tokens tokens = error.tokens();
    Token found = error.found();
    if (found.kind() == IN && error.rule().equals("Parameter")) {
      return SyntaxProblem.UNTYPED_ITEM.at(
          tokens.get(error.at() - 1).span(), tokens.get(error.at() - 1).text());
    } else if (found.kind() == ELSE && startOfStatement(tokens, error.at()) == error.at()) {
      return SyntaxProblem.LONE_ELSE.at(found.span());
    }
    boolean isKeyword = found.kind() != SYMBOL && found.text().matches("[a-z]+");
    return isKeyword && standsAsName(error)
        ? SyntaxProblem.RESERVED_WORD.at(found.span(), found.text())
        : null;
  }

  private static boolean standsAsName(SyntaxError error) {
    Tokens tokens = error.tokens();
    Enum<?> found = tokens.kind(error.at());
    Enum<?> next = tokens.kind(error.at() + 1);
    boolean mayEndHere = found == TRUE || found == FALSE || found == NULL || found == RETURN;
    boolean endsHere = next == END_OF_LINE || next == COMMA || next == RIGHT_PARENTHESIS;
    return !tokens.startsLine(error.at())
        && (next == ASSIGNMENT || error.expected().equals("Symbol") || (endsHere && !mayEndHere));
  }

  /** A function's header without its names or its body looks like a call up to the error. */
  private static @Nullable Diagnostic brokenFunction(SyntaxError error) {
    Tokens tokens = error.tokens();
    int at = error.at();
    if (tokens.kind(at) == LEFT_CURLY_BRACE
        && tokens.kind(at - 1) == RIGHT_PARENTHESIS
        && tokens.kind(tokens.after(at)) == END_OF_LINE) {
      return SyntaxProblem.NO_SIGNATURE.at(tokens.get(at - 1).span());
    }
    int close = at;
    while (close < tokens.size()
        && tokens.kind(close) != RIGHT_PARENTHESIS
        && tokens.kind(close) != END_OF_LINE) {
      close = tokens.after(close);
    }
    Token next = tokens.get(close + 1);
    if (tokens.kind(close) != RIGHT_PARENTHESIS) {
      return null;
    } else if (next.kind() == ASSIGNMENT && tokens.kind(close + 2) == MORE) {
      return SyntaxProblem.LAMBDA.at(next.span().to(tokens.get(close + 2).span()));
    }
    boolean namesParameter =
        error.rule().equals("FunctionArgumentsList") && tokens.kind(at) == SYMBOL;
    return namesParameter && next.text().matches("\\w+")
        ? SyntaxProblem.NO_BODY.at(after(tokens.get(close)))
        : null;
  }

  private static Diagnostic unendedStatement(SyntaxError error) {
    Tokens tokens = error.tokens();
    int at = error.at();
    Token found = error.found();
    if (!error.expected().equals("EndOfLine") || error.rule().equals("ForLoop")) {
      return error.standard();
    } else if (startOfStatement(tokens, at) == at && tokens.kind(at - 1) != RIGHT_CURLY_BRACE) {
      return found.text().isEmpty()
          ? error.standard()
          : SyntaxProblem.NO_STATEMENT.at(found.span(), found.text());
    }
    int start = startOfStatement(tokens, at);
    boolean afterName = at - 2 >= start && tokens.kind(at - 1) == SYMBOL && !tokens.startsLine(at);
    if (afterName
        && found.kind() == LEFT_PARENTHESIS
        && tokens.kind(tokens.after(at)) == LEFT_CURLY_BRACE) {
      return SyntaxProblem.METHOD.at(tokens.get(at - 1).span(), tokens.get(at - 1).text());
    } else if (afterName && found.kind() == LEFT_BRACKET) {
      return SyntaxProblem.BRACKETS_AFTER_NAME.at(found.span());
    } else if (found.kind() == COMMA
        && tokens.kind(at + 1) == SYMBOL
        && new Lookahead(tokens, null).startsDeclaration(start)) {
      return SyntaxProblem.SEVERAL_NAMES.at(found.span());
    }
    boolean isForgotten =
        error.span().start() == error.span().end() || found.kind() == RIGHT_CURLY_BRACE;
    return isForgotten
        ? SyntaxProblem.MISSING_SEMICOLON.at(after(tokens.get(at - 1)))
        : error.standard();
  }

  private static Span after(Token token) {
    return new Span(token.span().file(), token.span().end(), token.span().end());
  }

  private static int startOfStatement(Tokens tokens, int inside) {
    int start = inside;
    while (start > 0 && !endsStatement(tokens.kind(start - 1))) {
      start--;
    }
    return start;
  }

  private static boolean endsStatement(Enum<?> kind) {
    return kind == END_OF_LINE
        || kind == LEFT_CURLY_BRACE
        || kind == RIGHT_CURLY_BRACE
        || kind == MACRO_DEFINITION;
  }

  private static int nextBrace(Tokens tokens, int from) {
    int at = from;
    while (at < tokens.size() && !endsStatement(tokens.kind(at))) {
      at++;
    }
    return at;
  }
}
