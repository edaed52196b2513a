package dev.laboras.grammar.internal.engine;

import dev.laboras.grammar.Token;
import dev.laboras.grammar.internal.model.Term;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;

/**
 * The combinators that make values: tokens, lists, and the nodes that a grammar's methods build.
 */
final class Values {
  private final Engine engine;

  Values(Engine engine) {
    this.engine = engine;
  }

  /** Returns a parser that gives the token that {@code taker} has taken. */
  Parser<?> token(Parser<?> taker, int kind) {
    return taker.map(
        new Function<@Nullable Object, Token>() {
          @Override
          public Token apply(@Nullable Object unused) {
            Frame frame = engine.frame;
            return frame.tokens.getAs(frame.at - 1, kind);
          }
        });
  }

  /** Returns a parser that runs {@code parts} in a row, and gives their {@code result}. */
  Parser<?> of(Term.Result result, Parser<?>[] parts) {
    if (result instanceof Term.Build build) {
      return build.takesSpan()
          ? Parsers.array(parts).token().map(new SpannedNode(build.method()))
          : Parsers.array(parts).map(new Node(build.method()));
    } else if (result instanceof Term.Pass pass) {
      return pass.part() < 0 || pass.part() == parts.length - 1
          ? Moves.inOrder(parts)
          : Parsers.array(parts).map(new Part(pass.part()));
    } else if (result instanceof Term.Prepend prepend) {
      return Parsers.array(parts).map(new Prepended(prepend.first(), prepend.rest()));
    } else if (result instanceof Term.Fold fold) {
      return parts[0].token().map(new OperatorFold(engine, fold));
    }
    return parts[0].token();
  }

  private final class Node implements Function<Object[], @Nullable Object> {
    private final int method;

    Node(int method) {
      this.method = method;
    }

    @Override
    public @Nullable Object apply(Object[] values) {
      Session session = engine.frame.session;
      return engine.definition.build(method, session.rules, null, session, values);
    }
  }

  private final class SpannedNode implements Function<org.jparsec.Token, @Nullable Object> {
    private final int method;

    SpannedNode(int method) {
      this.method = method;
    }

    @Override
    public @Nullable Object apply(org.jparsec.Token match) {
      Frame frame = engine.frame;
      Span span = frame.tokens.span(frame.base + match.index(), frame.at);
      return engine.definition.build(
          method, frame.session.rules, span, frame.session, (Object[]) match.value());
    }
  }

  private record Part(int index) implements Function<Object[], @Nullable Object> {
    @Override
    public @Nullable Object apply(Object[] values) {
      return values[index];
    }
  }

  private record Prepended(int first, int rest) implements Function<Object[], List<Object>> {
    @Override
    public List<Object> apply(Object[] values) {
      List<?> others = (List<?>) values[rest];
      List<Object> all = new ArrayList<>(others.size() + 1);
      all.add(values[first]);
      for (int i = 0; i < others.size(); i++) {
        all.add(others.get(i));
      }
      return all;
    }
  }
}
