package dev.laboras.internal.lang.laboras.syntax;

import dev.laboras.source.Span;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A value or a type. The two share one tree, because only the binder knows whether {@code int[3]}
 * or {@code Foo(bar)} is a type.
 */
public sealed interface Expression {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** An identifier; {@code int}, {@code auto} and {@code void} are names like any other. */
  record Name(Span span, String name) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A member access, {@code target.name}. */
  record Member(Span span, Expression target, String name, Span nameSpan) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A {@link Name} or {@link Member} with type arguments, {@code target<A, B>}. */
  record Generic(Span span, Expression target, List<Expression> arguments) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A call, an object creation or a function type, {@code target(a, b)}. */
  record Call(Span span, Expression target, List<Expression> arguments) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A function type that names its parameters, {@code int(int a)}. */
  record Signature(Span span, Expression result, List<Parameter> parameters) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * An element, a new array or an array type. {@code int[,]} has rank two and no arguments;
   * otherwise the rank is the number of arguments.
   */
  record Index(Span span, Expression target, int rank, List<Expression> arguments)
      implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An expression in parentheses. */
  record Parenthesized(Span span, Expression inner) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An explicit conversion, {@code (type) operand}. */
  record Cast(Span span, Expression type, Expression operand) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A prefix or postfix operation. */
  record Unary(Span span, UnaryOperator operator, Expression operand) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An infix operation other than an assignment. */
  record Binary(
      Span span, Expression left, BinaryOperator operator, Span operatorSpan, Expression right)
      implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An assignment; {@code operator} is that of a compound one, and null for a plain {@code =}. */
  record Assignment(
      Span span,
      Expression target,
      @Nullable BinaryOperator operator,
      Span operatorSpan,
      Expression value)
      implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A choice, {@code condition ? whenTrue : whenFalse}. */
  record Conditional(Span span, Expression condition, Expression whenTrue, Expression whenFalse)
      implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A function literal, {@code result(parameters) body}. */
  record Function(Span span, Expression result, List<Parameter> parameters, Statement.Block body)
      implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Items in braces, after their array type or bare. The rows of a matrix are bare literals. */
  record ArrayLiteral(Span span, @Nullable Index type, List<Expression> items)
      implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * An integer with no sign; {@code value} is unsigned, and {@code isLong} tells of an L suffix.
   */
  record IntegerLiteral(Span span, long value, boolean isLong) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A real number; a float is already rounded to its own precision. */
  record RealLiteral(Span span, double value, boolean isFloat) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A character, with its escape decoded. */
  record CharLiteral(Span span, char value) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A string, with its escapes decoded. */
  record StringLiteral(Span span, String value) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The literal {@code true} or {@code false}. */
  record BooleanLiteral(Span span, boolean value) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The literal {@code null}. */
  record NullLiteral(Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A chain of operators whose shape depends on which names are types: {@code (a) - b}, {@code
   * (f)(x)} or, in a list, {@code a < b, c > (d)}. {@code reading} has no such cast, and takes the
   * angle brackets for type arguments.
   */
  record Ambiguous(Span span, Expression reading) implements Expression {
    /** Returns the ordinary tree. Parts in brackets of their own may still be ambiguous. */
    public Expression resolve(Predicate<Expression> isType) {
      return new Rereading(isType, false).read(reading).get(0);
    }

    /**
     * Resolves each ambiguous one of a list of arguments, indices or array items. The list grows
     * where type arguments turn out to be comparisons; with nothing to resolve it is returned as
     * is.
     */
    public static List<Expression> resolveAll(
        List<Expression> items, Predicate<Expression> isType) {
      return Rereading.readAll(items, isType);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Stands for text whose error has been reported. */
  record Erroneous(Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An operation with one case for each kind of expression. */
  interface Visitor<R> {
    R visit(Name node);

    R visit(Member node);

    R visit(Generic node);

    R visit(Call node);

    R visit(Signature node);

    R visit(Index node);

    R visit(Parenthesized node);

    R visit(Cast node);

    R visit(Unary node);

    R visit(Binary node);

    R visit(Assignment node);

    R visit(Conditional node);

    R visit(Function node);

    R visit(ArrayLiteral node);

    R visit(IntegerLiteral node);

    R visit(RealLiteral node);

    R visit(CharLiteral node);

    R visit(StringLiteral node);

    R visit(BooleanLiteral node);

    R visit(NullLiteral node);

    R visit(Ambiguous node);

    R visit(Erroneous node);
  }
}
