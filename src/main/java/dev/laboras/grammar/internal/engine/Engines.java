package dev.laboras.grammar.internal.engine;

import dev.laboras.grammar.Expander;
import dev.laboras.grammar.ParseResult;
import dev.laboras.grammar.Token;
import dev.laboras.grammar.Tokens;
import dev.laboras.grammar.internal.lexer.Lexer;
import dev.laboras.grammar.internal.lexer.Vocabulary;
import dev.laboras.grammar.internal.model.Definition;
import dev.laboras.internal.work.Workers;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The engines of one grammar. Combinators cannot be handed the state of a parse, so each set of
 * them is tied to an engine, which serves one parse at a time and is then kept for the next.
 */
public final class Engines {
  private final Definition definition;
  private final Vocabulary vocabulary;
  private final List<Engine> idle = new ArrayList<>();

  /** Creates the pool; engines are made as parses need them. */
  public Engines(Definition definition) {
    this.definition = definition;
    this.vocabulary = new Vocabulary(definition.model().lexicon());
  }

  /** Returns the tokens of {@code text}. */
  public Tokens tokenize(Span text) {
    return Lexer.scan(vocabulary, text).pair(Session.blockOpener(definition.model()));
  }

  /** Parses {@code text} as the start rule. */
  public ParseResult<Object> parse(Span text, Object rules, @Nullable Expander expander) {
    return Workers.call(
        new Job(rules, expander) {
          @Override
          ParseResult<Object> run(Session session) {
            return session.parseText(text);
          }
        });
  }

  /** Parses {@code tokens} as {@code rule}, with no recovery. */
  public ParseResult<Object> parse(
      String rule, List<Token> tokens, Object rules, @Nullable Expander expander) {
    if (tokens.isEmpty()) {
      throw new IllegalArgumentException("there are no tokens to parse");
    }
    return Workers.call(
        new Job(rules, expander) {
          @Override
          ParseResult<Object> run(Session session) {
            return session.parseTokens(definition.model().rule(rule), tokens);
          }
        });
  }

  private synchronized Engine borrow() {
    return idle.isEmpty() ? new Engine(definition, vocabulary) : idle.remove(idle.size() - 1);
  }

  private synchronized void release(Engine engine) {
    idle.add(engine);
  }

  private abstract class Job implements Supplier<ParseResult<Object>> {
    private final Object rules;
    private final @Nullable Expander expander;

    Job(Object rules, @Nullable Expander expander) {
      this.rules = rules;
      this.expander = expander;
    }

    abstract ParseResult<Object> run(Session session);

    @Override
    public ParseResult<Object> get() {
      Engine engine = borrow();
      ParseResult<Object> result = run(new Session(engine, rules, expander));
      release(engine);
      return result;
    }
  }
}
