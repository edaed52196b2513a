package dev.laboras.grammar.internal.engine;

import dev.laboras.grammar.Grammar;
import dev.laboras.grammar.internal.lexer.SyntaxMessage;
import dev.laboras.grammar.internal.model.Term;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.pattern.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The primitive combinators: those that move over tokens, or look at where they are. They are
 * classes and not lambdas, each of which would cost more to link than a small file costs to parse.
 */
final class Moves {
  private static final Parser<Object> NOW = Parsers.always();

  /** What jparsec would call a primitive in its own messages, which are never shown. */
  private static final String NAME = "token";

  private final Engine engine;

  /** Takes the next token, whose kind a dispatch has already seen. */
  final Parser<?> take = new Take(null).toScanner(NAME);

  /** Follows jparsec back after a failed alternative. */
  final Parser<?> back =
      new Move() {
        @Override
        int move(Frame frame, int from) {
          if (frame.at > from) {
            frame.readUntil = Math.max(frame.readUntil, frame.at);
            frame.at = from;
          }
          return 0;
        }
      }.parser();

  /** Brings jparsec forward to where the frame has been set. */
  private final Parser<?> catchUp =
      new Move() {
        @Override
        int move(Frame frame, int from) {
          return frame.at - from;
        }
      }.parser();

  Moves(Engine engine) {
    this.engine = engine;
  }

  /** Returns a parser that runs whichever parser {@code decision} picks for the current frame. */
  static Parser<Object> decide(Function<@Nullable Object, Parser<?>> decision) {
    return NOW.next(decision);
  }

  /** Returns a parser that takes {@code token} if it is next, and notes the failure if not. */
  Parser<?> expect(Term.Terminal token) {
    return new Take(token).toScanner(NAME);
  }

  /** Returns a parser that fails, and notes that {@code term} was needed. */
  Parser<?> fail(Term term) {
    return new Move() {
      @Override
      int move(Frame frame, int from) {
        frame.input.fail(from, term);
        return MISMATCH;
      }
    }.parser();
  }

  /** Returns a parser that runs {@code yes} where {@code guard} agrees, and else {@code no}. */
  Parser<?> gate(Term.Guard guard, Parser<?> yes, Parser<?> no) {
    return decide(
        new Function<@Nullable Object, Parser<?>>() {
          @Override
          public Parser<?> apply(@Nullable Object unused) {
            Frame frame = engine.frame;
            boolean agrees =
                engine.definition.test(guard.method(), frame.session.rules, frame.tokens, frame.at);
            return agrees ? yes : no;
          }
        });
  }

  /** Returns a parser that tries {@code second} from the same place if {@code first} fails. */
  Parser<?> either(Parser<?> first, Parser<?> second) {
    return Parsers.or(first, inOrder(back, second));
  }

  /** Returns a parser that runs {@code parts}, and has the value of the last. */
  static Parser<?> inOrder(Parser<?>... parts) {
    return Parsers.sequence(parts);
  }

  /**
   * Sets the frame to the end of {@code outcome}, and returns a parser that yields its value there.
   */
  Parser<?> resume(Outcome outcome) {
    engine.frame.at = outcome.end();
    return inOrder(catchUp, Parsers.constant(outcome.value()));
  }

  /**
   * Returns a parser that counts how deep {@code call} is nested in its like, and stops at the
   * limit.
   */
  Parser<?> bounded(Parser<?> call) {
    Parser<?> descend =
        new Move() {
          @Override
          int move(Frame frame, int from) {
            if (++frame.session.depth > Grammar.MAX_HEIGHT) {
              throw new Abandoned(
                  SyntaxMessage.TOO_TALL.at(frame.tokens.get(from).span(), Grammar.MAX_HEIGHT));
            }
            return 0;
          }
        }.parser();
    return inOrder(descend, always(call, new Ascend()));
  }

  /** Returns a parser that runs {@code body} and then {@code after}, whether or not it matched. */
  @SuppressWarnings("deprecation") // The only parser with an effect that keeps the value before it.
  static Parser<?> always(Parser<?> body, Runnable after) {
    Parser<?> effect = Parsers.runnable(after);
    return Parsers.or(inOrder(body, effect), inOrder(effect, Parsers.never()));
  }

  /** Returns a parser that gives the {@link Outcome} of {@code rule} first, and leaves no input. */
  Parser<Object[]> entry(Parser<?> rule) {
    Parser<Outcome> matched =
        rule.map(
            new Function<@Nullable Object, Outcome>() {
              @Override
              public Outcome apply(@Nullable Object value) {
                return new Outcome(value, engine.frame.at);
              }
            });
    Parser<?> rest =
        new Move() {
          @Override
          int move(Frame frame, int from) {
            return frame.tokens.size() - from;
          }
        }.parser();
    return Parsers.array(matched.optional(Outcome.FAILED), rest);
  }

  private final class Ascend implements Runnable {
    @Override
    public void run() {
      engine.frame.session.depth--;
    }
  }

  /** Both ways to take a token are one class, so that jparsec's call of it can be inlined. */
  private final class Take extends Pattern {
    private final Term.@Nullable Terminal wanted;

    Take(Term.@Nullable Terminal wanted) {
      this.wanted = wanted;
    }

    @Override
    public int match(CharSequence source, int begin, int end) {
      Frame frame = engine.frame;
      if (wanted != null && !engine.vocabulary.matches(frame.tokens.id(frame.at), wanted.kind())) {
        frame.input.fail(frame.at, wanted);
        return MISMATCH;
      }
      frame.at++;
      return 1;
    }
  }

  private abstract static class Move extends Pattern {
    /** Returns how many tokens to pass from the one numbered {@code from}, or a mismatch. */
    abstract int move(Frame frame, int from);

    @Override
    public final int match(CharSequence source, int begin, int end) {
      Frame frame = (Frame) source;
      return move(frame, frame.base + begin);
    }

    final Parser<?> parser() {
      return toScanner(NAME);
    }
  }
}
