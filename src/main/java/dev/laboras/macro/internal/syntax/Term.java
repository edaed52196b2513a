package dev.laboras.macro.internal.syntax;

import dev.laboras.source.Span;
import java.util.List;

/** An expression of T. */
public sealed interface Term {
  Span span();

  record Numeral(Span span, long value) implements Term {}

  record Name(Span span, String name) implements Term {}

  record Nil(Span span) implements Term {}

  /** One exact token; or, with no value, the matched item that it stands for. */
  record Quote(Span span, Literal literal) implements Term {}

  /** {@code {int}[value]} */
  record Make(Span span, Literal tokenClass, Term value) implements Term {}

  record Application(Span span, Term function, List<Term> arguments) implements Term {}

  record Unary(Span span, Operator operator, Term operand) implements Term {}

  record Binary(Span span, Term left, Operator operator, Term right) implements Term {}

  record Let(Span span, List<Binding> bindings, Term body) implements Term {}

  record If(Span span, Term condition, Term whenTrue, Term whenFalse) implements Term {}

  /** {@code type subject == type} */
  record TypeTest(Span span, Term subject, TypeTerm type) implements Term {}

  /** One name of a {@link Let}; later ones can use it. */
  record Binding(String name, Term value) {}
}
