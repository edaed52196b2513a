package dev.laboras.grammar.internal.engine;

import dev.laboras.grammar.Expander;
import dev.laboras.grammar.ParseResult;
import dev.laboras.grammar.Token;
import dev.laboras.grammar.Tokens;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What an expander can do at the start of an open rule. */
record ExpansionSite(Engine engine, Frame frame) implements Expander.Site {
  @Override
  public Tokens tokens() {
    return frame.tokens;
  }

  @Override
  public int at() {
    return frame.at;
  }

  @Override
  public @Nullable Predicate<Token> stop() {
    Input.Stop stop = frame.stopAt(frame.at);
    return stop == null ? null : stop.before();
  }

  @Override
  public Expander.@Nullable Match parse(String rule, int at, @Nullable Predicate<Token> stop) {
    Objects.checkIndex(at, frame.tokens.size() + 1);
    // This is only a try; but an error inside the match's own brackets is one in any reading.
    int recoveryDepth = Math.max(frame.recoveryDepth, frame.tokens.brackets().depth(at) + 1);
    Input.Stop ending = stop == null ? frame.stopAt(at) : frame.input.stop(stop, at);
    Frame start = new Frame(frame.session, frame.input, at, recoveryDepth, ending);
    Outcome outcome = engine.run(engine.model.rule(rule), start);
    if (frame.input.furthest < outcome.end()) {
      frame.input.forgetFailure();
    }
    return outcome.value() == null ? null : new Expander.Match(outcome.value(), outcome.end());
  }

  @Override
  public ParseResult<Object> parse(String rule, List<Token> replacement) {
    Span place = frame.tokens.get(frame.at).span();
    return frame.session.parseReplacement(engine.model.rule(rule), replacement, place);
  }

  @Override
  public void expected(int at, String what) {
    frame.input.fail(Objects.checkIndex(at, frame.tokens.size() + 1), null);
    if (frame.input.furthest == at) {
      frame.input.expectedByExpander.add(what);
    }
  }

  @Override
  public void report(Diagnostic diagnostic) {
    frame.session.report(diagnostic);
  }
}
