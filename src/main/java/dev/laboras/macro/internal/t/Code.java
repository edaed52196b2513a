package dev.laboras.macro.internal.t;

import dev.laboras.macro.internal.Limit;
import dev.laboras.macro.internal.MacroMessage;
import dev.laboras.macro.internal.automata.Language;
import dev.laboras.macro.internal.automata.Symbol;
import dev.laboras.macro.internal.syntax.Alphabet;
import dev.laboras.macro.internal.syntax.Operator;
import dev.laboras.source.Span;
import java.util.List;

/**
 * An expression that has passed the type check, with its names resolved. It evaluates to a {@link
 * Long}, a {@link Sequence} or a {@link Function.Partial}.
 */
sealed interface Code {
  Object run(Frame frame);

  private static Long truth(boolean holds) {
    return holds ? 1L : 0L;
  }

  record Constant(Object value) implements Code {
    @Override
    public Object run(Frame frame) {
      return value;
    }
  }

  record Variable(int slot) implements Code {
    @Override
    public Object run(Frame frame) {
      return frame.slots[slot];
    }
  }

  record Global(Function function) implements Code {
    @Override
    public Object run(Frame frame) {
      return function.call(new Object[0], frame.budget);
    }
  }

  /** The {@code number}th item that {@code symbol} matched in the pattern. */
  record Matched(Span span, Symbol symbol, int number) implements Code {
    @Override
    public Object run(Frame frame) {
      List<Item> items = frame.matched.getOrDefault(symbol, List.of());
      if (number > items.size()) {
        Object count = items.isEmpty() ? "none" : "only " + items.size();
        throw new Failure(MacroMessage.ITEM_MISSING.at(span, symbol, number, count));
      }
      return Sequence.of(items.get(number - 1));
    }
  }

  record Make(Code value) implements Code {
    @Override
    public Object run(Frame frame) {
      long number = frame.number(value);
      return Sequence.of(new Item.Made(Alphabet.INT.withValue(Long.toString(number)), number));
    }
  }

  record Apply(Code function, Code argument) implements Code {
    @Override
    public Object run(Frame frame) {
      Function.Partial partial = (Function.Partial) frame.value(function);
      return partial.apply(frame.value(argument), frame.budget);
    }
  }

  record Let(int slot, Code value, Code body) implements Code {
    @Override
    public Object run(Frame frame) {
      frame.slots[slot] = frame.value(value);
      return frame.value(body);
    }
  }

  record If(Code condition, Code whenTrue, Code whenFalse) implements Code {
    @Override
    public Object run(Frame frame) {
      return frame.value(frame.number(condition) != 0 ? whenTrue : whenFalse);
    }
  }

  /** {@code head} or {@code tail}. */
  record Split(Span span, Operator operator, Code operand) implements Code {
    @Override
    public Object run(Frame frame) {
      Sequence sequence = frame.sequence(operand);
      Item head = sequence.head();
      if (head == null) {
        throw new Failure(MacroMessage.EMPTY_SEQUENCE.at(span, operator));
      }
      return operator == Operator.HEAD ? Sequence.of(head) : sequence.tail();
    }
  }

  record Cons(Code first, Code rest) implements Code {
    @Override
    public Object run(Frame frame) {
      Sequence front = frame.sequence(first);
      Sequence back = frame.sequence(rest);
      if (front.size() + back.size() > Limit.SIZE.most()) {
        throw Failure.past(Limit.SIZE);
      }
      frame.budget.spend(front.size());
      return back.prepend(front.items());
    }
  }

  record ValueOf(Span span, Code operand) implements Code {
    @Override
    public Object run(Frame frame) {
      Sequence sequence = frame.sequence(operand);
      Item head = sequence.head();
      if (head == null || sequence.size() > 1 || !head.symbol().liesIn(Alphabet.INT)) {
        throw new Failure(MacroMessage.NO_VALUE.at(span, Sequence.show(sequence.symbols())));
      }
      try {
        return Long.parseLong(head.symbol().value());
      } catch (NumberFormatException e) {
        throw new Failure(MacroMessage.OVERFLOW.at(span));
      }
    }
  }

  record SameTokens(Code left, Code right) implements Code {
    @Override
    public Object run(Frame frame) {
      Sequence a = frame.sequence(left);
      Sequence b = frame.sequence(right);
      frame.budget.spend(a.size() == b.size() ? a.size() : 0);
      return truth(a.sameAs(b));
    }
  }

  record Matches(Code subject, Language pattern) implements Code {
    @Override
    public Object run(Frame frame) {
      Sequence sequence = frame.sequence(subject);
      frame.budget.spend(sequence.size());
      return truth(pattern.contains(sequence.symbols()));
    }
  }

  record Arithmetic(Span span, Code left, Operator operator, Code right) implements Code {
    @Override
    public Object run(Frame frame) {
      long a = frame.number(left);
      long b = frame.number(right);
      try {
        return switch (operator) {
          case ADD -> Math.addExact(a, b);
          case SUBTRACT -> Math.subtractExact(a, b);
          case MULTIPLY -> Math.multiplyExact(a, b);
          case DIVIDE -> b == -1 ? Math.negateExact(a) : a / b;
          case REMAINDER -> a % b;
          case EQUAL -> truth(a == b);
          case LESS -> truth(a < b);
          case LESS_OR_EQUAL -> truth(a <= b);
          case GREATER -> truth(a > b);
          case GREATER_OR_EQUAL -> truth(a >= b);
          default -> throw new IllegalStateException("not arithmetic: " + operator);
        };
      } catch (ArithmeticException e) {
        throw new Failure(
            (b == 0 ? MacroMessage.DIVISION_BY_ZERO : MacroMessage.OVERFLOW).at(span));
      }
    }
  }
}
