package dev.laboras.internal.types.rules;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.types.ByRefType;
import dev.laboras.internal.types.Callable;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What conversions and overload resolution need to know of an expression. */
public sealed interface Argument {
  /** The type that the expression has where none is expected. */
  Type type();

  /** An ordinary value; a variable can also be passed by reference. */
  record Value(Type type, boolean isVariable) implements Argument {}

  /** An integer literal, which takes any integer type that holds it; a long one only ulong. */
  record Literal(Type type, long value, boolean isLong) implements Argument {
    /** Whether the literal may take the type {@code target} in place of its own. */
    public boolean fits(@Nullable Primitive target) {
      return target != null
          && (!isLong || target == Primitive.UINT64)
          && target.holds(value, requireNonNull(type.primitive()));
    }
  }

  /**
   * A name of one or more methods or functions, of which the expected type picks one.
   *
   * @param receiver for extension methods, the argument that goes before those of each call
   */
  record Group(
      Type type,
      List<? extends Callable> candidates,
      List<Type> typeArguments,
      @Nullable Argument receiver)
      implements Argument {
    /** The arguments that the chosen method gets from a caller who passes these types. */
    public List<Argument> arguments(List<Type> passed) {
      List<Argument> arguments = Argument.of(passed);
      if (receiver != null) {
        arguments.add(0, receiver);
      }
      return arguments;
    }
  }

  /** A list in braces, which takes the expected array type. */
  record Items(Type type, List<Argument> items) implements Argument {}

  /** A {@code ?:}, whose branches take the expected type where its own, if any, does not fit. */
  record Choice(Type type, Argument then, Argument otherwise) implements Argument {}

  /** Returns arguments that have just these types, as a caller of such parameters would pass. */
  static List<Argument> of(List<Type> parameters) {
    List<Argument> arguments = new ArrayList<>(parameters.size());
    for (Type type : parameters) {
      arguments.add(
          type instanceof ByRefType ref ? new Value(ref.element(), true) : new Value(type, false));
    }
    return arguments;
  }
}
