package dev.laboras.internal.lang.ani;

import dev.laboras.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** AniLang's syntax tree. A whole program is a {@link Block}. */
public sealed interface Tree {
  Span span();

  /** Source that is run for its effect. */
  sealed interface Step extends Tree {}

  record Block(Span span, List<Step> steps) implements Step {}

  /** {@code type::name}, which introduces a variable or a function. The span is the name's. */
  record Typed(Span span, TypeName type, String name) implements Tree {}

  record Declaration(Span span, Typed variable, @Nullable Value initializer) implements Step {}

  record Definition(Span span, Typed function, List<Typed> parameters, Block body)
      implements Step {}

  record Assignment(Span span, Reference target, Value value) implements Step {}

  record If(Span span, Value condition, Block then, @Nullable Step otherwise) implements Step {}

  /** A {@code for}, or a {@code while}, which has neither start nor step. */
  record Loop(Span span, @Nullable Step start, Value condition, @Nullable Step step, Block body)
      implements Step {}

  record Return(Span span, @Nullable Value value) implements Step {}

  record Print(Span span, @Nullable Value value, boolean endsLine) implements Step {}

  /** Source that has a value. */
  sealed interface Value extends Tree {}

  record Literal(Span span, TypeName type, String text) implements Value {}

  /** A variable, or with {@code outer} the one that it hides. */
  record Reference(Span span, boolean outer, String name) implements Value {}

  record Call(Span span, String name, List<Value> arguments) implements Value, Step {}

  record Unary(Span span, AniToken operator, Value operand) implements Value {}

  record Binary(Span span, AniToken operator, Value left, Value right) implements Value {}

  /** The three types. */
  enum TypeName {
    INT,
    DOUBLE,
    BOOL
  }
}
