package dev.laboras.grammar.internal.engine;

import dev.laboras.grammar.internal.model.Facts;
import dev.laboras.grammar.internal.model.Model;
import dev.laboras.grammar.internal.model.Recovery;
import dev.laboras.grammar.internal.model.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;

/**
 * Turns terms into jparsec combinators, each when it is first needed.
 *
 * <p>A decision looks up the next token's kind in a table. Its entry is compiled for that kind
 * alone: alternatives that cannot start with it are left out, and rules that start with it are
 * inlined, so a chain of choices costs one look-up. Text that a failed alternative has read is read
 * again by a second set of combinators, which remember the outcome of every rule; so time stays
 * linear, and a parse that never goes back pays nothing.
 */
final class ParserCompiler {
  /** Stands for the next token's kind where no decision has looked at it yet. */
  private static final int UNSEEN = -1;

  enum Mode {
    /** For text that is read for the first time. */
    DIRECT,
    /** For text that is read again. */
    REMEMBERING,
    /** As {@link #REMEMBERING}, and asks the expander at open rules. */
    EXPANDING
  }

  private final Engine engine;
  private final Model model;
  private final Moves moves;
  private final Values values;
  private final Mode mode;
  private final @Nullable Dispatch[] dispatches;
  private final @Nullable Dispatch[] itemDispatches;
  private final Map<Integer, Parser<Object[]>> entries = new HashMap<>();

  ParserCompiler(Engine engine, Mode mode) {
    this.engine = engine;
    this.mode = mode;
    model = engine.model;
    moves = engine.moves;
    values = new Values(engine);
    dispatches = new Dispatch[model.facts().size()];
    itemDispatches = new Dispatch[model.facts().size()];
  }

  /** Returns the parser with which a frame starts. */
  Parser<Object[]> entry(int rule) {
    Parser<Object[]> entry = entries.get(rule);
    if (entry == null) {
      Term body = model.rules().get(rule).body();
      entry = moves.entry(mode == Mode.DIRECT ? compile(body, UNSEEN) : remembered(rule, body));
      entries.put(rule, entry);
    }
    return entry;
  }

  /**
   * Returns the parser of {@code term} for when a token of {@code kind}, which can start it, is
   * next.
   */
  private Parser<?> compile(Term term, int kind) {
    if (term instanceof Term.Terminal token) {
      return terminal(token, kind);
    } else if (term instanceof Term.Guard guard) {
      return moves.gate(guard, Parsers.always(), Parsers.never());
    } else if (term instanceof Term.Sequence sequence) {
      return sequence(sequence, kind, false);
    }
    Dispatch dispatch = dispatch(term, false);
    Parser<?> parser = kind == UNSEEN ? dispatch.parser : dispatch.entry(kind);
    if (model.factsOf(term).unbounded()) {
      parser = moves.bounded(parser);
    }
    return isRecovered(term) ? moves.either(parser, Resumption.ofRule(engine)) : parser;
  }

  private Parser<?> terminal(Term.Terminal token, int kind) {
    Parser<?> parser = kind == UNSEEN ? moves.expect(token) : moves.take;
    if (token.valued()) {
      parser = values.token(parser, token.kind());
    }
    return token.recovers() ? Parsers.or(parser, Resumption.ofTerminator(engine)) : parser;
  }

  /** With {@code guarded}, the leading guard has been asked already. */
  private Parser<?> sequence(Term.Sequence sequence, int kind, boolean guarded) {
    if (kind != UNSEEN
        && sequence.result() instanceof Term.Build build
        && sequence.parts().size() == 1
        && sequence.parts().get(0) instanceof Term.Terminal token) {
      return values.leaf(build, token.kind());
    }
    Parser<?>[] parts = new Parser<?>[sequence.parts().size()];
    int next = kind;
    for (int i = 0; i < parts.length; i++) {
      Term part = sequence.parts().get(i);
      parts[i] = guarded && i == 0 ? Parsers.always() : compile(part, next);
      // The kind is still next after a part that cannot take it.
      next = next != UNSEEN && !canTake(part, next) ? next : UNSEEN;
    }
    boolean onlyGuarded = guarded && parts.length == 2 && sequence.result() instanceof Term.Pass;
    return onlyGuarded ? parts[1] : values.of(sequence.result(), parts);
  }

  /** Compiles what the table of {@code term} holds for one kind of token. */
  private Parser<?> decided(Term term, int kind) {
    if (term instanceof Term.Option option) {
      Parser<?> absent = absent(option);
      return canStart(option.body(), kind) ? attempt(option.body(), kind, absent) : absent;
    } else if (term instanceof Term.Repeat repeat) {
      return continues(repeat, kind)
          ? dispatch(repeat, true).parser.atLeast(repeat.required() ? 1 : 0)
          : absent(repeat);
    } else if (!canStart(term, kind)) {
      return moves.fail(term);
    } else if (term instanceof Term.Call call) {
      return mode == Mode.DIRECT
          ? compile(model.rules().get(call.rule()).body(), kind)
          : remembered(call.rule(), call);
    }
    Parser<?> rest = null;
    for (int i = term.parts().size() - 1; i >= 0; i--) {
      Term alternative = term.parts().get(i);
      if (canStart(alternative, kind)) {
        rest =
            rest == null && guardOf(alternative) == null
                ? compile(alternative, kind)
                : attempt(alternative, kind, rest == null ? moves.fail(term) : rest);
      }
    }
    return Objects.requireNonNull(rest);
  }

  /** Compiles one round of {@code repeat}, which fails where the repetition ends. */
  private Parser<?> item(Term.Repeat repeat, int kind) {
    if (!continues(repeat, kind)) {
      return Parsers.never();
    }
    return isRecovered(repeat.body())
        ? compile(repeat.body(), kind)
        : attempt(repeat.body(), kind, Parsers.never());
  }

  /** Returns a parser that tries {@code term}, and {@code otherwise} if it does not match. */
  private Parser<?> attempt(Term term, int kind, Parser<?> otherwise) {
    Term.Guard guard = guardOf(term);
    if (guard == null) {
      return moves.either(compile(term, kind), otherwise);
    }
    Parser<?> agreed = moves.either(sequence((Term.Sequence) term, kind, true), otherwise);
    return moves.gate(guard, agreed, otherwise);
  }

  private Parser<?> absent(Term term) {
    if (term instanceof Term.Option option) {
      return Parsers.constant(option.isList() ? List.of() : null);
    }
    return ((Term.Repeat) term).required() ? moves.fail(term) : Parsers.constant(List.of());
  }

  private Parser<?> remembered(int rule, Term site) {
    Parser<?> body = compile(model.rules().get(rule).body(), UNSEEN);
    return Moves.decide(new RememberedRule(engine, rule, site, body));
  }

  private static Term.@Nullable Guard guardOf(Term term) {
    return term instanceof Term.Sequence && term.parts().get(0) instanceof Term.Guard guard
        ? guard
        : null;
  }

  private boolean canTake(Term term, int kind) {
    Facts facts = model.factsOf(term);
    return facts.startsWith(kind) || (mode == Mode.EXPANDING && facts.open());
  }

  private boolean canStart(Term term, int kind) {
    return canTake(term, kind) || model.factsOf(term).nullable();
  }

  /** A repetition that recovers goes on at any token that cannot come after it. */
  private boolean continues(Term.Repeat repeat, int kind) {
    if (!isRecovered(repeat.body())) {
      return canTake(repeat, kind);
    }
    Facts facts = model.factsOf(repeat);
    return facts.startsWith(kind)
        || (kind != engine.vocabulary.end && facts.follow().indexOf(kind) < 0);
  }

  private boolean isRecovered(Term term) {
    Recovery recovery = model.recovery();
    return recovery != null && term instanceof Term.Call call && call.rule() == recovery.rule();
  }

  private Dispatch dispatch(Term term, boolean isItem) {
    @Nullable Dispatch[] known = isItem ? itemDispatches : dispatches;
    Dispatch dispatch = known[term.id()];
    if (dispatch == null) {
      dispatch =
          mode == Mode.EXPANDING ? new StoppingDispatch(term, isItem) : new Dispatch(term, isItem);
      known[term.id()] = dispatch;
    }
    return dispatch;
  }

  /** The table of one decision: for a term, or for one round of a repetition. */
  private class Dispatch implements Function<@Nullable Object, Parser<?>> {
    final Parser<Object> parser = Moves.decide(this);
    final Term term;
    final boolean isItem;
    private final @Nullable Parser<?>[] table = new Parser<?>[engine.vocabulary.size()];

    Dispatch(Term term, boolean isItem) {
      this.term = term;
      this.isItem = isItem;
    }

    @Override
    public Parser<?> apply(@Nullable Object unused) {
      Frame frame = engine.frame;
      int kind = frame.tokens.id(frame.at);
      if (frame.at < frame.readUntil && mode == Mode.DIRECT) {
        return engine.remembering().dispatch(term, isItem).entry(kind);
      }
      return entry(kind);
    }

    final Parser<?> entry(int kind) {
      Parser<?> entry = table[kind];
      return entry != null ? entry : fill(kind);
    }

    private Parser<?> fill(int kind) {
      Parser<?> entry = isItem ? item((Term.Repeat) term, kind) : decided(term, kind);
      table[kind] = entry;
      return entry;
    }
  }

  /** Leaves out what is optional at a token before which the expander wants the match to end. */
  private final class StoppingDispatch extends Dispatch {
    StoppingDispatch(Term term, boolean isItem) {
      super(term, isItem);
    }

    @Override
    public Parser<?> apply(@Nullable Object unused) {
      Frame frame = engine.frame;
      if (frame.at == frame.base || !frame.isAtStop()) {
        return super.apply(unused);
      } else if (isItem) {
        return Parsers.never();
      } else if (term instanceof Term.Option || term instanceof Term.Repeat) {
        return absent(term);
      }
      // The grammar could go on, as a cast does after its type, but what came may be complete.
      boolean afterBrackets = frame.tokens.brackets().partner(frame.at - 1) < frame.at - 1;
      boolean atBlock = frame.tokens.id(frame.at) == Session.blockOpener(model);
      return afterBrackets || atBlock ? moves.fail(term) : super.apply(unused);
    }
  }
}
