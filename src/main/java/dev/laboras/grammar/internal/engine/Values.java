package dev.laboras.grammar.internal.engine;

import dev.laboras.grammar.Token;
import dev.laboras.grammar.internal.model.Term;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.functors.Map3;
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
    return new Leaf(kind, null).after(taker);
  }

  /**
   * Returns a parser that takes the next token, known to be of {@code kind}, and builds its node.
   */
  Parser<?> leaf(Term.Build build, int kind) {
    return new Leaf(kind, build).after(engine.moves.take);
  }

  /** Returns a parser that runs {@code parts} in a row, and gives their {@code result}. */
  Parser<?> of(Term.Result result, Parser<?>[] parts) {
    if (result instanceof Term.Build build) {
      return build.takesSpan()
          ? Parsers.array(parts).token().map(new SpannedNode(build.method()))
          : node(new Node(build.method()), parts);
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

  /**
   * jparsec calls the function of a short sequence itself, which saves the commonest nodes a step.
   */
  private static Parser<?> node(Node node, Parser<?>[] parts) {
    return parts.length == 3
        ? Parsers.sequence(parts[0], parts[1], parts[2], node)
        : Parsers.array(parts).map(node);
  }

  private final class Leaf
      implements BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> {
    private final int kind;
    private final Term.@Nullable Build build;

    Leaf(int kind, Term.@Nullable Build build) {
      this.kind = kind;
      this.build = build;
    }

    /**
     * Unlike {@code map}, this combinator has no other use, so the JIT can inline all its calls.
     */
    Parser<?> after(Parser<?> taker) {
      return Parsers.sequence(taker, Parsers.always(), this);
    }

    @Override
    public @Nullable Object apply(@Nullable Object taken, @Nullable Object nothing) {
      Frame frame = engine.frame;
      Token token = frame.tokens.getAs(frame.at - 1, kind);
      return build == null
          ? token
          : engine.definition.build(
              build.method(),
              frame.session.rules,
              token.span(),
              frame.session,
              new Object[] {token});
    }
  }

  private final class Node
      implements Function<Object[], @Nullable Object>,
          Map3<Object, Object, Object, @Nullable Object> {
    private final int method;

    Node(int method) {
      this.method = method;
    }

    @Override
    public @Nullable Object map(Object first, Object second, Object third) {
      return apply(new Object[] {first, second, third});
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
