package dev.laboras.internal.lang.laboras.syntax;

import dev.laboras.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. The grammar lets any of them stand anywhere; the binder knows where each may. */
public sealed interface Statement {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** Statements in braces. */
  record Block(Span span, List<Statement> statements, Span closingBrace) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An import; {@code name} is a name or a chain of members, or erroneous. */
  record Use(Span span, Expression name) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A variable. When a syntax error follows the name, the initializer is erroneous; so is the type,
   * when it could not be read.
   */
  record Declaration(
      Span span,
      List<Modifier> modifiers,
      Expression type,
      String name,
      Span nameSpan,
      @Nullable Expression initializer)
      implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An expression evaluated for its effect. */
  record Evaluation(Span span, Expression expression) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A return, with or without a value. */
  record Return(Span span, @Nullable Expression value) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A conditional statement. */
  record If(Span span, Expression condition, Statement then, @Nullable Statement otherwise)
      implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A while loop. */
  record While(Span span, Expression condition, Statement body) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A three-part loop; the initializer is a {@link Declaration} or an {@link Evaluation}. */
  record For(
      Span span,
      @Nullable Statement initializer,
      @Nullable Expression condition,
      @Nullable Expression step,
      Statement body)
      implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A loop over a collection, {@code for (T x in collection)}. */
  record ForEach(Span span, Parameter variable, Expression collection, Statement body)
      implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Leaves the innermost loop. */
  record Break(Span span) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Starts the next round of the innermost loop. */
  record Continue(Span span) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Throws a value or, with none, the exception being handled. */
  record Throw(Span span, @Nullable Expression value) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A protected block, with at least one catch clause or a finally block. */
  record Try(Span span, Block body, List<Catch> catches, @Nullable Block finallyBlock)
      implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A statement whose first word may be a name: {@code break;}, {@code continue;}, {@code throw;}
   * or {@code throw (x);}. It means {@code asName} where {@code word} is declared.
   */
  record Ambiguous(Span span, String word, Statement asKeyword, Statement asName)
      implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A lone semicolon. */
  record Empty(Span span) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Stands for text whose error has been reported. It may have returned, or used any local. */
  record Erroneous(Span span) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A clause of a {@link Try}: {@code catch (T e)}, {@code catch (T)} or a bare {@code catch}. */
  record Catch(Span span, @Nullable Expression type, @Nullable Parameter variable, Block body) {}

  /** An operation with one case for each kind of statement. */
  interface Visitor<R> {
    R visit(Block node);

    R visit(Use node);

    R visit(Declaration node);

    R visit(Evaluation node);

    R visit(Return node);

    R visit(If node);

    R visit(While node);

    R visit(For node);

    R visit(ForEach node);

    R visit(Break node);

    R visit(Continue node);

    R visit(Throw node);

    R visit(Try node);

    R visit(Ambiguous node);

    R visit(Empty node);

    R visit(Erroneous node);
  }
}
