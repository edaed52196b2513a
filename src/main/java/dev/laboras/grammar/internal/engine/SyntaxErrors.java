package dev.laboras.grammar.internal.engine;

import dev.laboras.grammar.Reporter;
import dev.laboras.grammar.SyntaxError;
import dev.laboras.grammar.SyntaxError.Problem;
import dev.laboras.grammar.Token;
import dev.laboras.grammar.internal.lexer.Flaw;
import dev.laboras.grammar.internal.lexer.SyntaxMessage;
import dev.laboras.grammar.internal.lexer.TokenList;
import dev.laboras.grammar.internal.lexer.Words;
import dev.laboras.grammar.internal.model.Lexicon;
import dev.laboras.grammar.internal.model.Model;
import dev.laboras.grammar.internal.model.Recovery;
import dev.laboras.grammar.internal.model.TokenType;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.BitSet;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;

/** Words the syntax errors of one parse, and keeps back those that only follow from another. */
final class SyntaxErrors {
  private static final int LONGEST_QUOTE = 30;

  private final Model model;
  private final Object rules;
  private final Reporter reporter;

  /** The tokens that an error has been reported at. */
  private final BitSet blamed = new BitSet();

  /** The tokens of the line looked at last; one long line may have many errors. */
  private int lineStart;

  private int lineEnd;
  private boolean isLineUnbalanced;

  SyntaxErrors(Model model, Object rules, Reporter reporter) {
    this.model = model;
    this.rules = rules;
    this.reporter = reporter;
  }

  /** Reports the furthest failure, unless it comes of a token that is wrong in itself. */
  void reportFailure(Input input) {
    TokenList tokens = input.tokens;
    int at = input.furthest;
    boolean follows =
        blamed.get(at)
            || tokens.is(at, Token.Special.INVALID)
            || tokens.is(at - 1, Token.Special.INVALID)
            || tokens.isVirtual(at - 1)
            || isOnWreckedLine(tokens, at);
    if (!follows) {
      blamed.set(at);
      reporter.report(describeFailure(input));
    }
  }

  /** A lone bracket or quote upsets the rest of its line, so such a line gets one error. */
  private boolean isOnWreckedLine(TokenList tokens, int at) {
    if (at < lineStart || at >= lineEnd) {
      lineStart = at;
      while (lineStart > 0 && !tokens.startsLine(lineStart)) {
        lineStart--;
      }
      isLineUnbalanced = false;
      lineEnd = lineStart;
      do {
        isLineUnbalanced |= tokens.isUnmatched(lineEnd++);
      } while (lineEnd < tokens.size() && !tokens.startsLine(lineEnd));
    }
    return isLineUnbalanced && blamed.previousSetBit(lineEnd - 1) >= lineStart;
  }

  Diagnostic describeFailure(Input input) {
    TokenList tokens = input.tokens;
    int at = input.furthest;
    Expectation expected = new Expectation(model, input);
    String phrase = expected.phrase();
    String found = tokens.isVirtual(at) ? "the end of the text" : quote(tokens.get(at));
    Diagnostic standard;
    if (phrase.isEmpty()) {
      standard = SyntaxMessage.UNEXPECTED.at(tokens.get(at).span(), found);
    } else if (at > 0 && (tokens.isVirtual(at) || (tokens.startsLine(at) && expected.isEnding()))) {
      standard =
          SyntaxMessage.EXPECTED_AFTER.at(tokens.span(at, at), phrase, quote(tokens.get(at - 1)));
    } else {
      standard = SyntaxMessage.EXPECTED.at(tokens.get(at).span(), phrase, found);
    }
    return worded(Problem.UNEXPECTED_TOKEN, tokens, at, expected.name(), expected.rule(), standard);
  }

  void reportChained(TokenList tokens, int at) {
    Token operator = tokens.get(at);
    report(
        Problem.UNEXPECTED_TOKEN,
        tokens,
        at,
        SyntaxMessage.CHAINED.at(operator.span(), quote(operator)));
  }

  /** Reports what the lexer could make no token of. */
  void reportBadTokens(TokenList tokens) {
    for (Flaw flaw : tokens.flaws()) {
      if (flaw.problem() != Problem.UNCLOSED_BLOCK && flaw.problem() != Problem.UNEXPECTED_TOKEN) {
        report(flaw.problem(), tokens, flaw.at(), badToken(flaw.problem(), tokens.get(flaw.at())));
      }
    }
  }

  private Diagnostic badToken(Problem problem, Token token) {
    Span span = token.span();
    int first = token.text().codePointAt(0);
    if (problem == Problem.UNCLOSED_QUOTE) {
      return SyntaxMessage.UNCLOSED_QUOTE.at(span, Character.toString(first));
    } else if (problem == Problem.UNCLOSED_COMMENT) {
      Lexicon lexicon = model.lexicon();
      Span opening =
          new Span(span.file(), span.start(), span.start() + lexicon.commentStart().length());
      return SyntaxMessage.UNCLOSED_COMMENT.at(opening, lexicon.commentEnd());
    } else if (problem == Problem.MALFORMED_NUMBER) {
      return SyntaxMessage.MALFORMED_NUMBER.at(span, quote(token));
    } else if (Words.isCurlyQuote(first)) {
      return SyntaxMessage.CURLY_QUOTE
          .at(span, Character.toString(first))
          .withHelp("write straight quotes: \" or '");
    } else if (Words.isWord(token.text())) {
      return SyntaxMessage.STRAY_WORD.at(span, quote(token));
    }
    return SyntaxMessage.STRAY_CHARACTER.at(span, describe(first));
  }

  /** Anything beyond ASCII may look like something else, or like nothing, so it is named. */
  private static String describe(int c) {
    if (c > ' ' && c <= '~') {
      return "'" + (char) c + "'";
    }
    String name = Character.getName(c);
    return String.format(Locale.ROOT, "U+%04X", c)
        + (name == null ? "" : " (" + name.toLowerCase(Locale.ROOT) + ")");
  }

  /**
   * Reports the brackets that were put in or taken out, but for those that another error explains.
   */
  void reportUnbalancedBlocks(TokenList tokens) {
    for (Flaw flaw : tokens.flaws()) {
      if (flaw.problem() == Problem.UNCLOSED_BLOCK && !isUnclosedByError(tokens, flaw)) {
        Recovery recovery = Objects.requireNonNull(model.recovery());
        TokenType closer = model.lexicon().types().get(tokens.id(flaw.closer()));
        Diagnostic standard =
            SyntaxMessage.UNCLOSED_BLOCK
                .at(tokens.get(flaw.closer()).span(), closer.label())
                .withNote(tokens.get(flaw.at()).span(), "the block starts here");
        String rule = model.rules().get(recovery.block()).name();
        reporter.report(worded(flaw.problem(), tokens, flaw.at(), closer.name(), rule, standard));
      } else if (flaw.problem() == Problem.UNEXPECTED_TOKEN && !isUnopenedByError(tokens, flaw)) {
        Token closer = tokens.get(flaw.at());
        report(
            flaw.problem(),
            tokens,
            flaw.at(),
            SyntaxMessage.UNOPENED_BLOCK.at(closer.span(), quote(closer)));
      }
    }
  }

  /** An error on the block's first line, or at its very end, may have swallowed the bracket. */
  private boolean isUnclosedByError(TokenList tokens, Flaw flaw) {
    int last = flaw.closer();
    while (tokens.isVirtual(last)) {
      last--;
    }
    int next = blamed.nextSetBit(flaw.at());
    return blamed.previousSetBit(flaw.closer()) >= last
        || (next >= 0 && line(tokens, next) == line(tokens, flaw.at()));
  }

  /** An error on the line that the bracket is aligned with is likely its missing partner. */
  private boolean isUnopenedByError(TokenList tokens, Flaw flaw) {
    int header = flaw.at();
    if (tokens.startsLine(header)) {
      int indentation = tokens.indentation(header);
      do {
        header--;
      } while (header > 0
          && (!tokens.startsLine(header) || tokens.indentation(header) > indentation));
    }
    int error = blamed.previousSetBit(flaw.at());
    return error >= 0 && (error >= header || line(tokens, error) == line(tokens, header));
  }

  private static int line(TokenList tokens, int at) {
    return tokens.get(at).span().line();
  }

  private void report(Problem problem, TokenList tokens, int at, Diagnostic standard) {
    blamed.set(at);
    reporter.report(worded(problem, tokens, at, "", "", standard));
  }

  private Diagnostic worded(
      Problem problem,
      TokenList tokens,
      int at,
      String expected,
      String rule,
      Diagnostic standard) {
    Span span = Objects.requireNonNull(standard.span());
    return rules instanceof SyntaxError.Wording wording
        ? wording.describe(new SyntaxError(problem, span, tokens, at, expected, rule, standard))
        : standard;
  }

  private static String quote(Token token) {
    String text = token.kind() == Token.Special.NODE ? token.span().text() : token.text();
    String line = text.lines().findFirst().orElse("");
    String shown = StringUtils.truncate(line, LONGEST_QUOTE);
    shown += shown.length() < text.length() ? "..." : "";
    return shown.startsWith("'") || shown.startsWith("\"") ? shown : "'" + shown + "'";
  }
}
