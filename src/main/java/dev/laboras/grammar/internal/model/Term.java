package dev.laboras.grammar.internal.model;

import java.util.List;

/** A part of a production. Tokens, rules and methods are referred to by their numbers. */
public sealed interface Term {
  /** Returns this term's number in its grammar. */
  int id();

  /** Returns the terms directly inside this one. */
  default List<Term> parts() {
    return List.of();
  }

  /** One token; if it {@code recovers}, its absence is reported and passed over. */
  record Terminal(int id, int kind, boolean valued, boolean recovers) implements Term {}

  /** A use of a rule. */
  record Call(int id, int rule) implements Term {}

  /** A condition on the tokens ahead. */
  record Guard(int id, int method, String name) implements Term {}

  /** Terms in a row. */
  record Sequence(int id, List<Term> parts, Result result) implements Term {}

  /** Alternatives, of which the first that matches wins. */
  record Choice(int id, List<Term> parts) implements Term {}

  /** A term that may be absent, which gives an empty list if it {@code isList} and else null. */
  record Option(int id, Term body, boolean isList) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(body);
    }
  }

  /** A term any number of times, or at least once if {@code required}. */
  record Repeat(int id, Term body, boolean required) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(body);
    }
  }

  /** How a {@link Sequence} makes its value from those of its parts. */
  sealed interface Result {}

  /** The value of one part; -1 for no value. */
  record Pass(int part) implements Result {}

  /** A list of one part's value and then the items of another's. */
  record Prepend(int first, int rest) implements Result {}

  /** What a method returns. */
  record Build(int method, boolean takesSpan) implements Result {}

  /** The only part's value with its place, for a {@link Fold}. */
  record Locate() implements Result {}

  /**
   * The only part's located operands, joined by the operators between them; loosest level first.
   */
  record Fold(int method, List<Level> levels) implements Result {}

  /**
   * The operators that bind equally tightly; each character of {@code kinds} is a token's number.
   */
  record Level(Fixity fixity, String kinds) {}

  /** Where the operators of a level stand and how they group. */
  enum Fixity {
    LEFT,
    RIGHT,
    NONE,
    PREFIX
  }
}
