package dev.laboras.internal.types.rules;

import dev.laboras.internal.types.ArrayType;
import dev.laboras.internal.types.ByRefType;
import dev.laboras.internal.types.Callable;
import dev.laboras.internal.types.FunctionType;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeParameter;
import dev.laboras.internal.types.TypeParameter.Variance;
import dev.laboras.internal.types.TypeSystem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Infers the type arguments of one call of a generic method from its arguments, as C# does. */
final class Inference {
  private final TypeSystem types;
  private final Conversions conversions;
  private final MethodSymbol method;
  private final List<Bound> bounds = new ArrayList<>();

  /**
   * The type argument at {@code index} is {@code type} (NONE), or is above (OUT) or below (IN) it.
   */
  private record Bound(int index, Type type, Variance direction) {}

  Inference(TypeSystem types, Conversions conversions, MethodSymbol method) {
    this.types = types;
    this.conversions = conversions;
    this.method = method;
  }

  /** Returns the type arguments, or null when the arguments leave one open or contradict. */
  @Nullable List<Type> infer(boolean expanded, List<Argument> arguments) {
    Resolution.Match form = new Resolution.Match(method, expanded);
    for (int i = 0; i < arguments.size(); i++) {
      learn(arguments.get(i), form.target(i));
    }
    // An overloaded name says nothing until the types that it will be called with are known.
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i) instanceof Argument.Group group && group.type() == PseudoType.NONE) {
        learnResult(group, form.target(i));
      }
    }
    List<Type> fixed = fixAll();
    return fixed.contains(PseudoType.NONE) ? null : fixed;
  }

  /** The first parameter's type, as far as the receiver of an extension method decides it. */
  Type receiverType(Argument receiver) {
    Type first = method.parameters().get(0);
    learn(receiver, first);
    return types.substitute(first, fixAll());
  }

  private void learn(Argument argument, Type parameter) {
    if (parameter instanceof ByRefType ref) {
      relate(argument.type(), ref.element(), Variance.NONE);
    } else if (argument.type() instanceof FunctionType function && parameter.isDelegate()) {
      Callable wanted = types.signatureOf(parameter);
      if (wanted != null && wanted.parameters().size() == function.parameters().size()) {
        for (int i = 0; i < function.parameters().size(); i++) {
          relate(function.parameters().get(i), wanted.parameters().get(i), Variance.IN);
        }
        relate(function.result(), wanted.result(), Variance.OUT);
      }
    } else {
      Type element = argument instanceof Argument.Items ? elementOf(parameter) : null;
      if (element != null && argument.type() instanceof ArrayType list) {
        // A bare list can be built with any element that its items convert to.
        relate(list.element(), element, Variance.OUT);
      } else {
        relate(argument.type(), parameter, Variance.OUT);
      }
    }
  }

  private void learnResult(Argument.Group group, Type parameter) {
    Callable open = types.signatureOf(parameter);
    if (open == null) {
      return;
    }
    List<Type> inputs = types.substitute(open.parameters(), fixAll());
    if (conversions
            .overloads()
            .resolve(group.candidates(), group.typeArguments(), group.arguments(inputs))
        instanceof Resolution.Match match) {
      relate(match.callee().result(), open.result(), Variance.OUT);
    }
  }

  /** Learns from {@code known} converting to {@code open} (OUT), from it (IN), or being it. */
  private void relate(Type known, Type open, Variance direction) {
    if (known instanceof PseudoType || known.isVoid()) {
      return;
    }
    if (open instanceof TypeParameter parameter) {
      bounds.add(new Bound(parameter.index(), known, direction));
    } else if (known instanceof ArrayType array) {
      Type element = elementOf(open);
      if (element != null) {
        relate(array.element(), element, array.element().isReference() ? direction : Variance.NONE);
      }
    } else if (known instanceof NamedType named && open instanceof NamedType pattern) {
      NamedType own = direction == Variance.OUT ? named.onlyAncestor(pattern.generic()) : named;
      NamedType wanted = direction == Variance.IN ? pattern.onlyAncestor(named.generic()) : pattern;
      if (own != null && wanted != null && own.generic() == wanted.generic()) {
        relateArguments(own, wanted, direction);
      }
    }
  }

  private @Nullable Type elementOf(Type collection) {
    return collection instanceof ArrayType array
        ? array.element()
        : types.elementOfListInterface(collection);
  }

  private void relateArguments(NamedType known, NamedType open, Variance direction) {
    for (int i = 0; i < known.typeArguments().size(); i++) {
      Type argument = known.typeArguments().get(i);
      Variance variance =
          argument.isReference() ? known.typeParameters().get(i).variance() : Variance.NONE;
      relate(argument, open.typeArguments().get(i), variance.within(direction));
    }
  }

  private List<Type> fixAll() {
    List<Type> fixed = new ArrayList<>();
    for (int i = 0; i < method.typeParameters().size(); i++) {
      fixed.add(fix(i));
    }
    return fixed;
  }

  /** Takes the widest of the mentioned types that satisfies every bound. */
  private Type fix(int index) {
    Type best = PseudoType.NONE;
    for (Bound bound : bounds) {
      if (bound.index == index
          && satisfiesAll(index, bound.type)
          && (best == PseudoType.NONE || prefer(bound, best))) {
        best = bound.type;
      }
    }
    return best;
  }

  /** A function that would accept more must not widen what the values say. */
  private boolean prefer(Bound bound, Type best) {
    return bound.direction != Variance.IN && conversions.standard(best, bound.type).exists();
  }

  private boolean satisfiesAll(int index, Type candidate) {
    for (Bound bound : bounds) {
      boolean holds =
          bound.index != index
              || switch (bound.direction) {
                case NONE -> candidate == bound.type;
                case OUT -> conversions.automatic(bound.type, candidate).exists();
                case IN -> conversions.standard(candidate, bound.type).exists();
              };
      if (!holds) {
        return false;
      }
    }
    return true;
  }
}
