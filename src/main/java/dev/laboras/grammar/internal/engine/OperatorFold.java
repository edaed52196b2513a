package dev.laboras.grammar.internal.engine;

import dev.laboras.grammar.OperatorChain;
import dev.laboras.grammar.Token;
import dev.laboras.grammar.internal.model.Term;
import dev.laboras.source.Span;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds the tree of an operator table's rule, from its operands and the tokens between them. */
final class OperatorFold implements Function<org.jparsec.Token, @Nullable Object> {
  private final Engine engine;
  private final Term.Fold fold;

  OperatorFold(Engine engine, Term.Fold fold) {
    this.engine = engine;
    this.fold = fold;
  }

  @Override
  public @Nullable Object apply(org.jparsec.Token match) {
    List<?> operands = (List<?>) match.value();
    Frame frame = engine.frame;
    Chain chain = new Chain(frame);
    int at = frame.base + match.index();
    for (int i = 0; i < operands.size(); i++) {
      org.jparsec.Token operand = (org.jparsec.Token) operands.get(i);
      int start = frame.base + operand.index();
      if (i > 0) {
        chain.addInfix(at++);
      }
      while (at < start) {
        chain.addPrefix(at++);
      }
      at += operand.length();
      chain.operand(new Operand(operand.value(), start, at));
    }
    return chain.finish().value();
  }

  private record Operand(@Nullable Object value, int start, int end) {}

  /** An operator is the index of its token. */
  private final class Chain extends OperatorChain<Operand, Integer> {
    private final Frame frame;

    /** The levels with an operator that still waits for the end of its right operand. */
    private final BitSet waiting = new BitSet(0);

    Chain(Frame frame) {
      this.frame = frame;
    }

    void addPrefix(int at) {
      int level = levelOf(at, true);
      waiting.clear(level, fold.levels().size());
      prefix(at, level);
    }

    void addInfix(int at) {
      int level = levelOf(at, false);
      Term.Fixity fixity = fold.levels().get(level).fixity();
      if (fixity == Term.Fixity.NONE && waiting.get(level)) {
        frame.session.errors().reportChained(frame.tokens, at);
      }
      waiting.clear(level, fold.levels().size());
      waiting.set(level);
      if (fixity == Term.Fixity.RIGHT) {
        infixRight(at, level);
      } else {
        infixLeft(at, level);
      }
    }

    private int levelOf(int at, boolean isPrefix) {
      for (int level = 0; ; level++) {
        Term.Level candidate = fold.levels().get(level);
        if ((candidate.fixity() == Term.Fixity.PREFIX) == isPrefix
            && candidate.kinds().indexOf(frame.tokens.id(at)) >= 0) {
          return level;
        }
      }
    }

    @Override
    protected Operand apply(@Nullable Operand left, Integer at, Operand right) {
      int start = left == null ? at : left.start();
      Token operator = frame.tokens.getAs(at, frame.tokens.id(at));
      @Nullable Object[] values = {left == null ? null : left.value(), operator, right.value()};
      Span span = frame.tokens.span(start, right.end());
      Object node =
          engine.definition.build(fold.method(), frame.session.rules, span, frame.session, values);
      return new Operand(node, start, right.end());
    }
  }
}
