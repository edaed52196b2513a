package dev.laboras.internal.lang.laboras.bind.code;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.bound.BoundExpression.Zero;
import dev.laboras.internal.lang.laboras.bind.scope.Entity;
import dev.laboras.internal.types.Callable;
import dev.laboras.internal.types.EventSymbol;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.PropertySymbol;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeSystem;
import dev.laboras.internal.types.rules.Argument;
import dev.laboras.internal.types.rules.Constraints;
import dev.laboras.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an expression means by itself, before its place says what is wanted of it. */
sealed interface Meaning {
  Span span();

  /** A meaning that can be converted to a type. */
  sealed interface Operand extends Meaning {
    /** The type that it has where none is expected. */
    Type type();

    Argument argument();
  }

  record Value(Span span, BoundExpression expression, Mutability mutability) implements Operand {
    Value(Span span, BoundExpression expression) {
      this(span, expression, Mutability.COMPUTED);
    }

    /** Stands for something whose error has been reported. */
    static Value error(Span span) {
      return new Value(span, new Zero(PseudoType.ERROR), Mutability.VARIABLE);
    }

    @Override
    public Type type() {
      return expression.type();
    }

    /** Whether a {@code ref} or {@code out} parameter can take it. */
    boolean isReferable() {
      return isVariable() || mutability == Mutability.STEPPED;
    }

    boolean isVariable() {
      return mutability == Mutability.VARIABLE;
    }

    @Override
    public Argument argument() {
      return new Argument.Value(type(), isReferable());
    }
  }

  /** An integer literal, with its sign. */
  record Literal(Span span, Argument.Literal argument) implements Operand {
    @Override
    public Type type() {
      return argument.type();
    }

    Constant constant() {
      return new Constant(argument.type(), argument.value());
    }
  }

  /**
   * The methods or functions of one name.
   *
   * @param areExtensions whether the receiver is to be their first argument
   */
  record Methods(
      Span span,
      TypeSystem types,
      String name,
      @Nullable Value receiver,
      List<? extends Callable> candidates,
      List<Type> typeArguments,
      boolean areExtensions)
      implements Operand {

    /** The one function meant even where no type is expected, if there is one. */
    @Nullable Callable only() {
      if (candidates.size() != 1 || areExtensions) {
        return null;
      }
      if (!(candidates.get(0) instanceof MethodSymbol method)) {
        return candidates.get(0);
      }
      if (method.obstacle() != null || method.typeParameters().size() != typeArguments.size()) {
        return null;
      }
      MethodSymbol instance = typeArguments.isEmpty() ? method : method.instantiate(typeArguments);
      return Constraints.firstViolated(types, instance) < 0 ? instance : null;
    }

    @Override
    public Type type() {
      Callable only = only();
      return only == null ? PseudoType.NONE : types.functionOf(only);
    }

    @Override
    public Argument argument() {
      Argument first =
          areExtensions ? new Argument.Value(requireNonNull(receiver).type(), false) : null;
      return new Argument.Group(type(), candidates, typeArguments, first);
    }
  }

  /** A list in braces with no type before it. */
  record Items(Span span, List<Operand> items, Argument.Items argument) implements Operand {
    @Override
    public Type type() {
      return argument.type();
    }
  }

  /** A {@code ?:} with no type of its own, or with a branch that could take another. */
  record Choice(
      Span span,
      BoundExpression condition,
      Operand then,
      Operand otherwise,
      Argument.Choice argument)
      implements Operand {
    @Override
    public Type type() {
      return argument.type();
    }
  }

  /** A property or an indexer, which may yet be read, assigned or both. */
  record Property(
      Span span, @Nullable Value receiver, PropertySymbol property, List<BoundExpression> indices)
      implements Meaning {}

  record Event(Span span, @Nullable Value receiver, EventSymbol event) implements Meaning {}

  /** A namespace, a type or a file. */
  record Static(Span span, Entity entity) implements Meaning {}

  /**
   * {@code T()} or {@code T(U())}: a new object, unless what follows shows that it is a function
   * type, as in {@code int()[3]}.
   *
   * @param target a {@link Static} type or another of these, as is each argument
   */
  record Creation(Span span, Meaning target, List<Meaning> arguments) implements Meaning {}
}
