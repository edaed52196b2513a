package dev.laboras.grammar.internal.engine;

import dev.laboras.grammar.Token;
import dev.laboras.grammar.internal.lexer.TokenList;
import dev.laboras.grammar.internal.model.Recovery;
import dev.laboras.grammar.internal.model.Term;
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
  private final boolean atTerminator;

  private Resumption(Engine engine, boolean atTerminator) {
    this.engine = engine;
    this.recovery = Objects.requireNonNull(engine.model.recovery());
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
    int at = start;
    while (at < tokens.size() && tokens.brackets().partner(at) >= at) {
      if (at >= failure && at > start && startsAnother(tokens, at, first, failure)) {
        return at;
      }
      at = tokens.after(at);
    }
    return at;
  }

  private boolean startsAnother(TokenList tokens, int at, int first, int failure) {
    int id = tokens.id(at);
    if (id != engine.vocabulary.invalid && !canStart(tokens, at)) {
      return false;
    } else if (at > failure && tokens.id(at - 1) == recovery.terminator()) {
      return true;
    } else if (id == recovery.terminator()
        || id == recovery.blockOpener()
        || engine.vocabulary.isContextual(id)) {
      return false;
    }
    int opener = tokens.brackets().partner(at - 1);
    return (at > failure && isBlock(tokens, opener))
        || (tokens.startsLine(at) && tokens.indentation(at) <= tokens.indentation(first));
  }

  private boolean canStart(TokenList tokens, int at) {
    Term statement = engine.model.rules().get(recovery.rule()).body();
    return engine.model.factsOf(statement).startsWith(tokens.id(at));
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
