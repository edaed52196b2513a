package dev.laboras.grammar.internal.engine;

import dev.laboras.grammar.Expander;
import dev.laboras.grammar.Token;
import dev.laboras.grammar.internal.model.Nonterminal;
import dev.laboras.grammar.internal.model.Term;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;

/**
 * Decides a use of a rule by its remembered outcome, by the expander, or else by its production.
 */
final class RememberedRule implements Function<@Nullable Object, Parser<?>> {
  private final Engine engine;
  private final int number;
  private final Nonterminal rule;
  private final Term site;
  private final Parser<?> production;

  RememberedRule(Engine engine, int number, Term site, Parser<?> body) {
    this.engine = engine;
    this.number = number;
    this.rule = engine.model.rules().get(number);
    this.site = site;
    Parser<?> scoped = rule.scope() ? Moves.decide(unused -> inScope(body)) : body;
    production =
        engine.moves.either(scoped.token().map(this::matched), Moves.decide(unused -> failed()));
  }

  @Override
  public Parser<?> apply(@Nullable Object unused) {
    Frame frame = engine.frame;
    Outcome outcome = frame.outcomesAt(frame.at).get(Input.key(number, frame.at));
    if (outcome == null && rule.open()) {
      outcome = expanded(frame);
      if (outcome != null) {
        remember(frame.at, outcome);
      }
    }
    if (outcome == null) {
      return production;
    }
    return outcome.matched() ? engine.moves.resume(outcome) : failed();
  }

  private @Nullable Outcome expanded(Frame frame) {
    Expander expander = frame.session.expander;
    Long key = Input.key(number, frame.at);
    // While the expander looks at a rule, it may ask for the grammar's own reading of it.
    if (expander != null && expander.expands(rule.name()) && frame.input.asking.add(key)) {
      Expander.Match match;
      try {
        match = expander.expand(rule.name(), new ExpansionSite(engine, frame));
      } finally {
        frame.input.asking.remove(key);
      }
      if (match != null) {
        return new Outcome(match.value(), match.end());
      }
    }
    Token.Node node =
        frame.tokens.is(frame.at, Token.Special.NODE) ? frame.tokens.get(frame.at).node() : null;
    return node != null && node.rules().contains(rule.name())
        ? new Outcome(node.value(), frame.at + 1)
        : null;
  }

  private Parser<?> inScope(Parser<?> body) {
    Expander expander = engine.frame.session.expander;
    if (expander == null) {
      return body;
    }
    expander.enterScope();
    return Moves.always(body, expander::exitScope);
  }

  private @Nullable Object matched(org.jparsec.Token match) {
    Frame frame = engine.frame;
    remember(frame.base + match.index(), new Outcome(match.value(), frame.at));
    return match.value();
  }

  /** A rule that fails at its first token is itself what was expected, not any of its parts. */
  private Parser<?> failed() {
    Frame frame = engine.frame;
    remember(frame.at, Outcome.FAILED);
    if (frame.input.furthest <= frame.at) {
      frame.input.forgetFailure();
      frame.input.fail(frame.at, site);
    }
    return Parsers.never();
  }

  /**
   * An expansion must not happen twice; any other rule is worth keeping from its second reading.
   */
  private void remember(int start, Outcome outcome) {
    Frame frame = engine.frame;
    if (rule.open() || start < frame.readUntil || start == frame.base) {
      frame.outcomesAt(start).put(Input.key(number, start), outcome);
    }
  }
}
