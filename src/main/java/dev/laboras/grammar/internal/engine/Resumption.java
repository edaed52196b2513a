package dev.laboras.grammar.internal.engine;

import dev.laboras.grammar.Token;
import dev.laboras.grammar.internal.lexer.TokenList;
import dev.laboras.grammar.internal.model.Facts;
import dev.laboras.grammar.internal.model.Recovery;
import dev.laboras.source.Span;
import java.util.Objects;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;

/** Reports a syntax error, and finds the token at which to go on. */
final class Resumption implements Function<@Nullable Object, Parser<?>> {
  private final Engine engine;
  private final Recovery recovery;
  private final Facts statement;
  private final boolean atTerminator;

  private Resumption(Engine engine, boolean atTerminator) {
    this.engine = engine;
    this.recovery = Objects.requireNonNull(engine.model.recovery());
    this.statement = engine.model.factsOf(engine.model.rules().get(recovery.rule()).body());
    this.atTerminator = atTerminator;
  }

  /** Returns a parser that stands in for a rule that has failed. */
  static Parser<?> ofRule(Engine engine) {
    return Moves.decide(new Resumption(engine, false));
  }

  /** Returns a parser that stands in for a terminator that is not there. */
  static Parser<?> ofTerminator(Engine engine) {
    return Moves.decide(new Resumption(engine, true));
  }

  @Override
  public Parser<?> apply(@Nullable Object unused) {
    Frame frame = engine.frame;
    if (!frame.recovers()) {
      return Parsers.never();
    }
    TokenList tokens = frame.tokens;
    Session session = frame.session;
    int start = frame.at;
    frame.input.fail(start, null);
    int failure = frame.input.furthest;
    session.errors().reportFailure(frame.input);
    frame.input.forgetFailure();

    boolean onlyForgotten =
        atTerminator && failure == start && tokens.startsLine(start) && canStart(tokens, start);
    int end = onlyForgotten ? start : skip(tokens, start, failure);
    checkBlocks(frame, failure, end);
    Span skipped = tokens.span(start, end);
    Object value =
        atTerminator
            ? new Token(Token.Special.MISSING, "", skipped)
            : engine.definition.build(
                recovery.method(), session.rules, skipped, session, new Object[0]);
    return engine.moves.resume(new Outcome(value, end));
  }

  /**
   * Returns the first token from {@code start} on, and past the {@code failure}, that is a safe
   * start.
   */
  private int skip(TokenList tokens, int start, int failure) {
    int first = atTerminator ? startOfStatement(tokens, start) : start;
    int bracketsUntil = start;
    int at = start;
    while (at < tokens.size() && !endsEnclosing(tokens, at, first)) {
      if (at >= failure && at > start) {
        boolean afterEnd = at > failure && endsStatement(tokens, at - 1);
        boolean linesUp =
            tokens.startsLine(at) && tokens.indentation(at) <= tokens.indentation(first);
        // A bracket that is left open may pair with a surplus one further on, so only layout
        // counts.
        if (at < bracketsUntil
            ? afterEnd && linesUp
            : startsAnother(tokens, at, afterEnd, linesUp)) {
          return at;
        }
      }
      bracketsUntil = Math.max(bracketsUntil, tokens.after(at));
      at = tokens.id(at) == recovery.blockOpener() ? tokens.after(at) : at + 1;
    }
    return at;
  }

  private boolean endsEnclosing(TokenList tokens, int at, int first) {
    int opener = tokens.brackets().partner(at);
    return opener < first && (recovery.block() < 0 || tokens.id(opener) == recovery.blockOpener());
  }

  private boolean endsStatement(TokenList tokens, int at) {
    return tokens.id(at) == recovery.terminator() || isBlock(tokens, tokens.brackets().partner(at));
  }

  private boolean startsAnother(TokenList tokens, int at, boolean afterEnd, boolean linesUp) {
    int id = tokens.id(at);
    if (!canStart(tokens, at)) {
      // What can follow a statement but not start one, as "else" can, is a part of this one.
      return afterEnd && linesUp && statement.follow().indexOf(id) < 0;
    } else if (afterEnd && tokens.id(at - 1) == recovery.terminator()) {
      return true;
    }
    // A word such as "catch" is only a name by its kind, but after a block it is likely more.
    boolean isClause =
        engine.vocabulary.isContextual(id)
            && tokens.id(tokens.brackets().partner(at - 1)) == recovery.blockOpener();
    boolean mayGoOn = id == recovery.terminator() || id == recovery.blockOpener() || isClause;
    return !mayGoOn && (afterEnd || linesUp);
  }

  private boolean canStart(TokenList tokens, int at) {
    return statement.startsWith(tokens.id(at));
  }

  private int startOfStatement(TokenList tokens, int inside) {
    int start = inside;
    while (start > 0 && tokens.id(start - 1) != recovery.terminator()) {
      int partner = tokens.brackets().partner(start - 1);
      if (partner >= start || (start < inside && tokens.id(partner) == recovery.blockOpener())) {
        break;
      }
      start = partner;
    }
    return start;
  }

  /** Parses the blocks in skipped text for the sake of their own errors. */
  private void checkBlocks(Frame frame, int from, int to) {
    int at = from;
    while (at < to) {
      if (isBlock(frame.tokens, at)) {
        engine.run(recovery.block(), new Frame(frame.session, frame.input, at, 0, null));
        frame.input.forgetFailure();
        at = frame.tokens.after(at);
      } else {
        at++;
      }
    }
  }

  /**
   * The brackets of a block may have other uses; those that end with a terminator are surely one.
   */
  private boolean isBlock(TokenList tokens, int opener) {
    if (tokens.id(opener) != recovery.blockOpener()) {
      return false;
    }
    int last = tokens.brackets().partner(opener);
    while (last > opener && tokens.id(tokens.brackets().partner(last)) == recovery.blockOpener()) {
      last--;
    }
    return tokens.id(last) == recovery.terminator();
  }
}
