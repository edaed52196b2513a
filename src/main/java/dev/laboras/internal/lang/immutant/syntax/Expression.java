package dev.laboras.internal.lang.immutant.syntax;

import dev.laboras.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Immutant source that has a value. */
public sealed interface Expression {
  Span span();

  /** A {@code Double}, a {@code String} or a {@code Boolean}. */
  record Literal(Span span, Object value) implements Expression {}

  record Name(Span span, String text) implements Expression {}

  /** Kept in the tree because {@code (x)} is a value, where {@code x} is a variable. */
  record Group(Span span, Expression inner) implements Expression {}

  record Negation(Span span, Expression operand) implements Expression {}

  record Not(Span span, Expression operand) implements Expression {}

  record Binary(Span span, Operator operator, Expression left, Expression right)
      implements Expression {}

  /** {@code target = value}, or with an operator such as {@code target += value}. */
  record Assignment(Span span, Name target, @Nullable Operator operator, Expression value)
      implements Expression {}

  record Call(Span span, Expression callee, List<Expression> arguments) implements Expression {}

  /** The operators that take two operands. */
  enum Operator {
    OR("||"),
    AND("&&"),
    EQUAL("=="),
    NOT_EQUAL("!="),
    LESS("<"),
    LESS_OR_EQUAL("<="),
    GREATER(">"),
    GREATER_OR_EQUAL(">="),
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    REMAINDER("%");

    private final String spelling;

    Operator(String spelling) {
      this.spelling = spelling;
    }

    /** Returns the operator that is written so, or null. */
    static @Nullable Operator spelt(String text) {
      for (Operator operator : values()) {
        if (operator.spelling.equals(text)) {
          return operator;
        }
      }
      return null;
    }
  }
}
