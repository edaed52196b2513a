package dev.laboras.internal.types.rules;

import dev.laboras.internal.types.ArrayType;
import dev.laboras.internal.types.ByRefType;
import dev.laboras.internal.types.Callable;
import dev.laboras.internal.types.FunctionType;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeParameter;
import dev.laboras.internal.types.TypeSystem;
import dev.laboras.internal.types.rules.Resolution.Match;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** C#'s rules for which of two library methods fits a call better. Positive favours the first. */
final class Betterness {
  private final TypeSystem types;
  private final Conversions conversions;

  Betterness(TypeSystem types, Conversions conversions) {
    this.types = types;
    this.conversions = conversions;
  }

  int compare(Match first, Match second, List<Argument> arguments) {
    boolean firstWins = false;
    boolean secondWins = false;
    boolean sameTargets = true;
    for (int i = 0; i < arguments.size(); i++) {
      Type a = valueOf(first.target(i));
      Type b = valueOf(second.target(i));
      int order = compareConversions(arguments.get(i), a, b);
      firstWins |= order > 0;
      secondWins |= order < 0;
      sameTargets &= a == b;
    }
    if (firstWins || secondWins) {
      return Boolean.compare(firstWins, secondWins);
    }
    return breakTie(first, second, arguments.size(), sameTargets);
  }

  private static int breakTie(Match first, Match second, int count, boolean sameTargets) {
    MethodSymbol a = (MethodSymbol) first.callee();
    MethodSymbol b = (MethodSymbol) second.callee();
    int[] preferences = {
      sameTargets ? Boolean.compare(a.typeArguments().isEmpty(), b.typeArguments().isEmpty()) : 0,
      Boolean.compare(!first.expanded(), !second.expanded()),
      first.expanded() && second.expanded() ? a.parameters().size() - b.parameters().size() : 0,
      Boolean.compare(a.parameters().size() == count, b.parameters().size() == count),
      sameTargets ? compareSpecificity(a.declaredParameters(), b.declaredParameters()) : 0,
      referenceCount(b) - referenceCount(a),
    };
    for (int preference : preferences) {
      if (preference != 0) {
        return preference;
      }
    }
    return 0;
  }

  private int compareConversions(Argument argument, Type a, Type b) {
    if (a == b) {
      return 0;
    }
    if (argument.type() == a || argument.type() == b) {
      return argument.type() == a ? 1 : -1;
    }
    if (isText(a) != isText(b)) {
      return isText(a) ? -1 : 1;
    }
    Callable own = signatureOf(argument, a);
    Callable first = types.signatureOf(a);
    Callable second = types.signatureOf(b);
    if (own != null && first != null && second != null) {
      return compareSignatures(own, first, second);
    }
    if (argument instanceof Argument.Items
        && argument.type() instanceof ArrayType list
        && a instanceof ArrayType left
        && b instanceof ArrayType right) {
      return compareTypes(list.element(), left.element(), right.element());
    }
    int order = Boolean.compare(isBetterTarget(a, b), isBetterTarget(b, a));
    return order != 0 ? order : Boolean.compare(isStandard(argument, a), isStandard(argument, b));
  }

  /** A number that became a char would print as a letter, so any other conversion is better. */
  private static boolean isText(Type type) {
    return (type instanceof ArrayType array ? array.element() : type).primitive() == Primitive.CHAR;
  }

  /** Whether the argument gets there with its own type, and without a library's operator. */
  private boolean isStandard(Argument argument, Type target) {
    return conversions.standard(argument.type(), target).exists();
  }

  private @Nullable Callable signatureOf(Argument argument, Type target) {
    if (argument instanceof Argument.Group group && types.signatureOf(target) != null) {
      return conversions.select(group, target) instanceof Match match ? match.callee() : null;
    }
    return argument.type() instanceof FunctionType function ? function : null;
  }

  private int compareSignatures(Callable own, Callable first, Callable second) {
    int order =
        Boolean.compare(
            own.parameters().equals(first.parameters()),
            own.parameters().equals(second.parameters()));
    return order != 0 ? order : compareTypes(own.result(), first.result(), second.result());
  }

  private int compareTypes(Type from, Type a, Type b) {
    return compareConversions(new Argument.Value(from, false), a, b);
  }

  private boolean isBetterTarget(Type a, Type b) {
    Primitive first = a.primitive();
    Primitive second = b.primitive();
    if (first != null && second != null) {
      return isNarrower(a, b, conversions);
    }
    return conversions.automatic(a, b).exists() && !conversions.automatic(b, a).exists();
  }

  /**
   * Whether {@code a} is the tighter place for a value that fits both. As in C#, any integer is
   * tighter than a real, and a signed one than an unsigned one that does not convert to it.
   */
  static boolean isNarrower(Type a, Type b, Conversions conversions) {
    Primitive first = a.primitive();
    Primitive second = b.primitive();
    if (first == null || second == null) {
      return conversions.standard(a, b).exists();
    }
    if (first.convertsTo(second)) {
      return first != Primitive.CHAR || second != Primitive.UINT16;
    }
    return !second.convertsTo(first) && first.isInteger() && (second.isReal() || first.isSigned());
  }

  private static int compareSpecificity(List<Type> first, List<Type> second) {
    boolean firstWins = false;
    boolean secondWins = false;
    for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
      int order = compareSpecificity(valueOf(first.get(i)), valueOf(second.get(i)));
      firstWins |= order > 0;
      secondWins |= order < 0;
    }
    return Boolean.compare(firstWins, secondWins);
  }

  private static int compareSpecificity(Type a, Type b) {
    if (a instanceof ArrayType left && b instanceof ArrayType right) {
      return compareSpecificity(left.element(), right.element());
    }
    if (a instanceof NamedType left && b instanceof NamedType right) {
      return compareSpecificity(left.typeArguments(), right.typeArguments());
    }
    return Boolean.compare(b instanceof TypeParameter, a instanceof TypeParameter);
  }

  /** A call has no {@code ref} keyword to tell the two apart, so passing by value wins. */
  private static int referenceCount(MethodSymbol method) {
    int count = 0;
    for (Type parameter : method.parameters()) {
      count += parameter instanceof ByRefType ? 1 : 0;
    }
    return count;
  }

  private static Type valueOf(Type type) {
    return type instanceof ByRefType ref ? ref.element() : type;
  }
}
