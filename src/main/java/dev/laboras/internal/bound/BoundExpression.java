package dev.laboras.internal.bound;

import dev.laboras.internal.types.ArrayType;
import dev.laboras.internal.types.ByRefType;
import dev.laboras.internal.types.Callable;
import dev.laboras.internal.types.FieldSymbol;
import dev.laboras.internal.types.FunctionType;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A computation with a type. Operands are evaluated left to right, and each has exactly the type
 * that its place needs. The storage nodes ({@link Local}, {@link GlobalAccess}, {@link
 * FieldAccess}, {@link Element} and {@link Dereference}) can also be assigned and have their
 * address taken.
 */
public sealed interface BoundExpression {
  Type type();

  <R> R accept(Visitor<R> visitor);

  /**
   * A known value: a Boolean, a Long for any integer, char or enum (extended as its type's sign
   * demands), a Double for either real, a String, or null for the null reference.
   */
  record Constant(Type type, @Nullable Object value) implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The zero of any type. */
  record Zero(Type type) implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A variable of the current function. */
  record Local(Variable variable) implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Type type() {
      return variable.type();
    }
  }

  /** A global of any unit. */
  record GlobalAccess(Global global) implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Type type() {
      return global.type();
    }
  }

  /**
   * A field of a library type. A receiver of a value type is changed in place when it is storage.
   */
  record FieldAccess(@Nullable BoundExpression receiver, FieldSymbol field)
      implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Type type() {
      return field.type();
    }
  }

  /** An element of an array. Each index is an int or a uint. */
  record Element(Type type, BoundExpression array, List<BoundExpression> indices)
      implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The length of a one-dimensional array, as an int. */
  record Length(Type type, BoundExpression array) implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A managed pointer to storage, or to a fresh copy of any other operand. */
  record AddressOf(ByRefType type, BoundExpression operand) implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The storage that a managed pointer points to. */
  record Dereference(Type type, BoundExpression pointer) implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Evaluates the target's operands, then the value, stores it, and yields it. */
  record Assign(BoundExpression target, BoundExpression value) implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Type type() {
      return target.type();
    }
  }

  /** An operation on a bool, or on a number of 32 bits or more. */
  record Unary(Type type, UnaryOperation operation, BoundExpression operand)
      implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * An operation on two bools, on two numbers of one type of 32 bits or more (a shift count aside),
   * or the equality of any two references.
   */
  record Binary(Type type, BinaryOperation operation, BoundExpression left, BoundExpression right)
      implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Joins two strings, of which a null one counts as empty. Chains nest to the left. */
  record Concat(Type type, BoundExpression left, BoundExpression right) implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Evaluates one of two expressions. */
  record Conditional(
      Type type, BoundExpression condition, BoundExpression then, BoundExpression otherwise)
      implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Evaluates the effects, drops their values, and yields the last expression. */
  record Sequence(List<BoundExpression> effects, BoundExpression value) implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Type type() {
      return value.type();
    }
  }

  /** A change of type. */
  record Convert(Type type, Kind kind, BoundExpression operand) implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    /** How the value changes. */
    public enum Kind {
      /** Between any two numbers, chars or enums; integers wrap. */
      NUMERIC,
      /** To a reference type that the value is known to have. */
      UPCAST,
      /** To a reference type, or an InvalidCastException. */
      DOWNCAST,
      /** To a reference type, or null. */
      TRY_CAST,
      /** From a value type to object, a base class or an interface. */
      BOX,
      /** From a reference to the value type that it holds. */
      UNBOX
    }
  }

  /**
   * A call of a static {@link Function}, of a {@link MethodSymbol}, or of the {@code Invoke} of a
   * {@link FunctionType}, whose receiver is the function value. A method's receiver has its own
   * static type, which may inherit the method; one of a value type is a pointer to it.
   */
  record Call(Callable callee, @Nullable BoundExpression receiver, List<BoundExpression> arguments)
      implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Type type() {
      return callee.result();
    }
  }

  /** A new object or value. */
  record New(MethodSymbol constructor, List<BoundExpression> arguments) implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Type type() {
      return constructor.declaringType();
    }
  }

  /**
   * A new array, with an int or uint size for each dimension, and no elements or all in row-major
   * order.
   */
  record NewArray(ArrayType type, List<BoundExpression> sizes, List<BoundExpression> elements)
      implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A function value, with a value for each of the function's captures. Each function has one such
   * node.
   */
  record Closure(FunctionType type, Function function, List<BoundExpression> captured)
      implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The closure whose code is running. */
  record Self(FunctionType type) implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A static function as a value: the same object every time. */
  record FunctionValue(FunctionType type, Function function) implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A delegate for a target as in {@link Call}, whose signature the runtime accepts for the
   * delegate type as it is. The receiver is a reference, or a boxed value.
   */
  record NewDelegate(Type type, Callable target, @Nullable BoundExpression receiver)
      implements BoundExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An operation with a case for each kind of expression. */
  interface Visitor<R> {
    R visit(Constant expression);

    R visit(Zero expression);

    R visit(Local expression);

    R visit(GlobalAccess expression);

    R visit(FieldAccess expression);

    R visit(Element expression);

    R visit(Length expression);

    R visit(AddressOf expression);

    R visit(Dereference expression);

    R visit(Assign expression);

    R visit(Unary expression);

    R visit(Binary expression);

    R visit(Concat expression);

    R visit(Conditional expression);

    R visit(Sequence expression);

    R visit(Convert expression);

    R visit(Call expression);

    R visit(New expression);

    R visit(NewArray expression);

    R visit(Closure expression);

    R visit(Self expression);

    R visit(FunctionValue expression);

    R visit(NewDelegate expression);
  }
}
