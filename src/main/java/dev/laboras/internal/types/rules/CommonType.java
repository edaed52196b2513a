package dev.laboras.internal.types.rules;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeSystem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the least type that several values share: an array's element, or the type of {@code ?:}.
 */
public final class CommonType {
  private final TypeSystem types;
  private final Conversions conversions;

  public CommonType(TypeSystem types, Conversions conversions) {
    this.types = types;
    this.conversions = conversions;
  }

  /** The type in which an operator combines two numbers, or null if they have none. */
  public static @Nullable Primitive ofNumbers(Argument left, Argument right) {
    Primitive a = requireNonNull(left.type().primitive());
    Primitive b = requireNonNull(right.type().primitive());
    if (!a.convertsTo(b) && !b.convertsTo(a)) {
      if (right instanceof Argument.Literal literal && literal.fits(a)) {
        return a.meet(a);
      }
      if (left instanceof Argument.Literal literal && literal.fits(b)) {
        return b.meet(b);
      }
    }
    return a.meet(b);
  }

  /** The type of {@code ?:}: as in C#, that of the one branch which the other converts to. */
  public static Type ofBranches(Conversions conversions, Argument a, Argument b) {
    if (a.type() == b.type() || a.type().isError() || b.type().isError()) {
      return b.type().isError() ? b.type() : a.type();
    }
    if (lacksType(a) || lacksType(b)) {
      return PseudoType.NONE;
    }
    // A literal gives up its own type only when nothing else works.
    for (boolean retyping : new boolean[] {false, true}) {
      if (retyping
          ? conversions.automatic(b, a.type()).exists()
          : conversions.automatic(b.type(), a.type()).exists()) {
        return a.type();
      }
      if (retyping
          ? conversions.automatic(a, b.type()).exists()
          : conversions.automatic(a.type(), b.type()).exists()) {
        return b.type();
      }
    }
    return PseudoType.NONE;
  }

  /** Such a branch leaves the whole to the expected type, so a chain is walked only once. */
  private static boolean lacksType(Argument branch) {
    return branch instanceof Argument.Choice && branch.type() == PseudoType.NONE;
  }

  /** The least common type, at worst object; NONE when no value has a type of its own. */
  public Type of(List<Argument> values) {
    List<Argument> typed = new ArrayList<>(values.size());
    boolean hasNull = false;
    for (Argument value : values) {
      if (value.type().isError()) {
        return PseudoType.ERROR;
      }
      hasNull |= value.type() == PseudoType.NULL;
      if (!(value.type() instanceof PseudoType)) {
        typed.add(value);
      }
    }
    if (typed.isEmpty()) {
      return PseudoType.NONE;
    }
    Type common = ofTyped(typed);
    return hasNull && !conversions.standard(PseudoType.NULL, common).exists()
        ? types.object()
        : common;
  }

  private Type ofTyped(List<Argument> values) {
    Set<Type> distinct = new LinkedHashSet<>();
    boolean numbers = true;
    for (Argument value : values) {
      distinct.add(value.type());
      Primitive primitive = value.type().primitive();
      numbers &= primitive != null && primitive.isNumber();
    }
    Type first = values.get(0).type();
    if (distinct.size() == 1) {
      return first;
    }
    if (numbers) {
      return ofNumbers(values, distinct);
    }
    for (Type candidate : distinct) {
      if (holdsAll(candidate, distinct)) {
        return candidate;
      }
    }
    for (NamedType base = types.classOf(first);
        first.isReference() && base != null;
        base = base.base()) {
      if (holdsAll(base, distinct)) {
        return base;
      }
    }
    return types.object();
  }

  /** The least arithmetic type that holds them all; integers alone never meet at a real. */
  private Type ofNumbers(List<Argument> values, Set<Type> distinct) {
    boolean integers = true;
    for (Type type : distinct) {
      integers &= requireNonNull(type.primitive()).isInteger();
    }
    for (Primitive candidate : Primitive.ARITHMETIC) {
      boolean holds = candidate.isInteger() == integers && isWideEnough(candidate, distinct);
      for (int i = 0; holds && i < values.size(); i++) {
        holds = conversions.automatic(values.get(i), types.of(candidate)).exists();
      }
      if (holds) {
        return types.of(candidate);
      }
    }
    return types.object();
  }

  /** A literal may change its sign to suit the others, but never makes the result narrower. */
  private static boolean isWideEnough(Primitive candidate, Set<Type> distinct) {
    for (Type type : distinct) {
      if (requireNonNull(type.primitive()).bits() > candidate.bits()) {
        return false;
      }
    }
    return true;
  }

  private boolean holdsAll(Type candidate, Set<Type> others) {
    for (Type other : others) {
      if (!conversions.automatic(other, candidate).exists()) {
        return false;
      }
    }
    return true;
  }
}
