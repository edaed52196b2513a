package dev.laboras.internal.bound.lower;

import dev.laboras.internal.bound.BinaryOperation;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.AddressOf;
import dev.laboras.internal.bound.BoundExpression.Assign;
import dev.laboras.internal.bound.BoundExpression.Binary;
import dev.laboras.internal.bound.BoundExpression.Call;
import dev.laboras.internal.bound.BoundExpression.Conditional;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.bound.BoundExpression.Dereference;
import dev.laboras.internal.bound.BoundExpression.Local;
import dev.laboras.internal.bound.BoundExpression.New;
import dev.laboras.internal.bound.BoundExpression.NewArray;
import dev.laboras.internal.bound.BoundExpression.Sequence;
import dev.laboras.internal.bound.BoundExpression.Unary;
import dev.laboras.internal.bound.BoundExpression.Zero;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.UnaryOperation;
import dev.laboras.internal.types.ArrayType;
import dev.laboras.internal.types.ByRefType;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeSystem;
import java.util.ArrayList;
import java.util.List;

/** Builds the small trees that many constructs share. */
public final class Trees {
  private final TypeSystem types;

  public Trees(TypeSystem types) {
    this.types = types;
  }

  public Constant integer(int value) {
    return new Constant(types.of(Primitive.INT32), (long) value);
  }

  public BoundExpression compare(
      BinaryOperation operation, BoundExpression left, BoundExpression right) {
    return new Binary(types.of(Primitive.BOOL), operation, left, right);
  }

  public BoundExpression isNotNull(BoundExpression reference) {
    return compare(BinaryOperation.NOT_EQUAL, reference, new Constant(reference.type(), null));
  }

  public static BoundExpression not(BoundExpression condition) {
    return new Unary(condition.type(), UnaryOperation.NOT, condition);
  }

  public BoundExpression hasValue(BoundExpression nullable) {
    return callOn(nullable, "get_HasValue");
  }

  public BoundExpression valueOf(BoundExpression nullable) {
    return callOn(nullable, "GetValueOrDefault");
  }

  /** A {@code Nullable} that holds the value if the condition is true, and otherwise nothing. */
  public BoundExpression nullable(BoundExpression present, BoundExpression value) {
    BoundExpression full = wrap(value);
    return new Conditional(full.type(), present, full, new Zero(full.type()));
  }

  /** A {@code Nullable} that holds the value. */
  public BoundExpression wrap(BoundExpression value) {
    NamedType type = types.system("Nullable`1").instantiate(List.of(value.type()));
    return new New(type.method(".ctor", List.of(value.type())), List.of(value));
  }

  /** A pointer to a copy of the value, so that nothing done through it changes the original. */
  public BoundExpression addressOfCopy(BoundExpression value) {
    return addressOf(new Sequence(List.of(), value));
  }

  public BoundExpression addressOf(BoundExpression storage) {
    return new AddressOf(types.byRef(storage.type()), storage);
  }

  /** The form that a call needs of its receiver; a method may change a writable value in place. */
  public BoundExpression receiver(BoundExpression value, boolean writable) {
    if (!value.type().isValueType()) {
      return value;
    }
    // A primitive or an enum has no method that changes it.
    return writable || value.type().storage() != null ? addressOf(value) : addressOfCopy(value);
  }

  /** The value behind a managed pointer, or any other value as it is. */
  public static BoundExpression dereference(BoundExpression value) {
    return value.type() instanceof ByRefType ref ? new Dereference(ref.element(), value) : value;
  }

  public BoundExpression vector(ArrayType type, List<BoundExpression> elements) {
    return new NewArray(type, List.of(integer(elements.size())), elements);
  }

  public static BoundExpression sequence(List<BoundExpression> effects, BoundExpression value) {
    return effects.isEmpty() ? value : new Sequence(effects, value);
  }

  /** Evaluates {@code value} among the effects, and returns a temporary that holds it. */
  public static BoundExpression spill(
      Function owner, BoundExpression value, List<BoundExpression> effects) {
    if (value instanceof Constant) {
      return value;
    }
    Local temporary = new Local(owner.addTemporary(value.type()));
    effects.add(new Assign(temporary, value));
    return temporary;
  }

  /** Calls a static method of a framework class that takes exactly these arguments. */
  public BoundExpression callStatic(NamedType owner, String name, BoundExpression... arguments) {
    return new Call(owner.method(name, typesOf(arguments)), null, List.of(arguments));
  }

  /** Calls an instance method of a framework type that takes exactly these arguments. */
  public BoundExpression callOn(BoundExpression value, String name, BoundExpression... arguments) {
    MethodSymbol method = types.classOf(value.type()).method(name, typesOf(arguments));
    return new Call(method, receiver(value, false), List.of(arguments));
  }

  private static List<Type> typesOf(BoundExpression[] values) {
    List<Type> list = new ArrayList<>(values.length);
    for (BoundExpression value : values) {
      list.add(value.type());
    }
    return list;
  }
}
