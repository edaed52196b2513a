package dev.laboras.internal.types.rules;

import dev.laboras.internal.types.ByRefType;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeSystem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the conversion operator of a library type that a conversion means, as C# does. */
public final class UserConversions {
  private final TypeSystem types;
  private final Conversions conversions;

  UserConversions(TypeSystem types, Conversions conversions) {
    this.types = types;
    this.conversions = conversions;
  }

  /** Returns the operator nearest to both types, or null when there is no single one. */
  public @Nullable MethodSymbol find(Argument from, Type to, boolean explicit) {
    Type source = from.type();
    if (!declaresOperators(source) && !declaresOperators(to)) {
      return null;
    }
    if (source.isInterface() || to.isInterface() || source == PseudoType.NONE) {
      return null;
    }
    List<MethodSymbol> fitting = new ArrayList<>();
    for (MethodSymbol operator : operators(source, to, explicit)) {
      boolean takes =
          reaches(source, input(operator), explicit)
              || (from instanceof Argument.Literal literal
                  && literal.fits(input(operator).primitive()));
      if (takes && reaches(operator.result(), to, explicit)) {
        fitting.add(operator);
      }
    }
    for (MethodSymbol operator : fitting) {
      if (isNearest(operator, fitting, source, to)) {
        return operator;
      }
    }
    return null;
  }

  private boolean declaresOperators(Type type) {
    return type instanceof NamedType
        && type.storage() == null
        && type != types.object()
        && type != types.string();
  }

  private List<MethodSymbol> operators(Type source, Type target, boolean explicit) {
    List<MethodSymbol> operators = new ArrayList<>();
    for (Type owner : List.of(source, target)) {
      if (declaresOperators(owner)) {
        operators.addAll(types.classOf(owner).operators("op_Implicit", 1));
        if (explicit) {
          operators.addAll(types.classOf(owner).operators("op_Explicit", 1));
        }
      }
    }
    return operators;
  }

  private boolean reaches(Type from, Type to, boolean explicit) {
    return widens(from, to) || (explicit && widens(to, from));
  }

  private boolean widens(Type from, Type to) {
    return conversions.standard(from, to).exists();
  }

  private boolean isNearest(
      MethodSymbol operator, List<MethodSymbol> all, Type source, Type target) {
    for (MethodSymbol other : all) {
      boolean nearer =
          input(operator) == input(other)
              ? isAsNear(target, operator.result(), other.result(), true)
              : isAsNear(source, input(operator), input(other), false);
      if (!nearer) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether {@code own} is at least as near to {@code goal} as {@code other}. A lossless step beats
   * a lossy one, and of two steps in one direction the shorter wins.
   */
  private boolean isAsNear(Type goal, Type own, Type other, boolean towardsGoal) {
    if (own == goal || other == goal) {
      return own == goal;
    }
    boolean ownAbove = widens(goal, own);
    if (ownAbove != widens(goal, other)) {
      return ownAbove != towardsGoal;
    }
    return ownAbove
        ? Betterness.isNarrower(own, other, conversions)
        : Betterness.isNarrower(other, own, conversions);
  }

  /** The type that an operator converts from; it may take it as an {@code in} parameter. */
  private static Type input(MethodSymbol operator) {
    Type type = operator.parameters().get(0);
    return type instanceof ByRefType ref ? ref.element() : type;
  }
}
