package dev.laboras.internal.bound;

import dev.laboras.internal.types.Type;
import dev.laboras.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A step of a function. A span is the place that a debugger shows; null hides the step. */
public sealed interface BoundStatement {
  <R> R accept(Visitor<R> visitor);

  /** Statements in order. It is the scope of the locals declared directly in it. */
  record Block(List<BoundStatement> statements) implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Starts a local's life with a value, each time it runs. */
  record Declare(@Nullable Span span, Variable local, BoundExpression value)
      implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Evaluates an expression and drops its value, if it has one. */
  record Evaluate(@Nullable Span span, BoundExpression expression) implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The span is the condition's. */
  record If(
      @Nullable Span span,
      BoundExpression condition,
      BoundStatement then,
      @Nullable BoundStatement otherwise)
      implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Runs the body and then the step while the condition, if any, holds. The span is the
   * condition's.
   */
  record Loop(
      @Nullable Span span,
      Label label,
      @Nullable BoundExpression condition,
      BoundStatement body,
      @Nullable BoundStatement step)
      implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Leaves an enclosing loop, perhaps through {@link Try} statements. */
  record Break(Span span, Label loop) implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Goes to the step of an enclosing loop, perhaps through {@link Try} statements. */
  record Continue(Span span, Label loop) implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Leaves the function, with a value of exactly its result type unless that is void. */
  record Return(@Nullable Span span, @Nullable BoundExpression value) implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Throws an exception; with none, throws again the one that the enclosing catch caught. */
  record Throw(Span span, @Nullable BoundExpression exception) implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Guards a body. No jump leaves the cleanup, which runs however the rest ends. */
  record Try(BoundStatement body, List<Catch> catches, @Nullable BoundStatement cleanup)
      implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A handler for exceptions of one type. The variable's scope is the body. */
  record Catch(Span span, Type type, @Nullable Variable variable, BoundStatement body) {}

  /** The identity of a loop. */
  final class Label {}

  /** An operation with a case for each kind of statement. */
  interface Visitor<R> {
    R visit(Block statement);

    R visit(Declare statement);

    R visit(Evaluate statement);

    R visit(If statement);

    R visit(Loop statement);

    R visit(Break statement);

    R visit(Continue statement);

    R visit(Return statement);

    R visit(Throw statement);

    R visit(Try statement);
  }
}
