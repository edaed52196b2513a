package dev.laboras.internal.types.rules;

import dev.laboras.internal.types.ByRefType;
import dev.laboras.internal.types.Callable;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeSystem;
import dev.laboras.internal.types.rules.Rejection.Reason;
import dev.laboras.internal.types.rules.Resolution.Match;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Overload resolution. Among functions of the program it takes an exact match, else the only one
 * that fits. Among library methods, which were designed for C#, it follows C#.
 */
public final class Overloads {
  private final TypeSystem types;
  private final Conversions conversions;
  private final Betterness betterness;

  Overloads(TypeSystem types, Conversions conversions) {
    this.types = types;
    this.conversions = conversions;
    this.betterness = new Betterness(types, conversions);
  }

  /** Candidates come in the order of member lookup, the most derived first. */
  public Resolution resolve(
      List<? extends Callable> candidates, List<Type> typeArguments, List<Argument> arguments) {
    Callable exact = typeArguments.isEmpty() ? exactMatch(candidates, arguments) : null;
    if (exact != null) {
      return new Match(exact, false);
    }
    List<Match> fitting = new ArrayList<>();
    List<Rejection> rejections = new ArrayList<>();
    for (Callable candidate : candidates) {
      Resolution attempt = attempt(candidate, typeArguments, arguments);
      if (attempt instanceof Match match) {
        fitting.add(match);
      } else {
        rejections.addAll(((Resolution.NoMatch) attempt).rejections());
      }
    }
    return fitting.isEmpty() ? new Resolution.NoMatch(rejections) : best(fitting, arguments);
  }

  /** Whether {@code receiver} can stand before the dot in a call of an extension method. */
  public boolean receives(MethodSymbol extension, Argument receiver) {
    Type first = extension.parameters().get(0);
    if (!extension.typeParameters().isEmpty()) {
      first = new Inference(types, conversions, extension).receiverType(receiver);
    }
    Conversion conversion =
        conversions.standard(
            receiver.type(), first instanceof ByRefType ref ? ref.element() : first);
    return conversion == Conversion.IDENTITY
        || conversion == Conversion.UPCAST
        || conversion == Conversion.BOX;
  }

  /** Most calls match exactly, and nothing in the same class can beat that. */
  private static @Nullable Callable exactMatch(
      List<? extends Callable> candidates, List<Argument> arguments) {
    Callable exact = null;
    for (Callable candidate : candidates) {
      if (candidate instanceof MethodSymbol method) {
        if (method.declaringType() != ((MethodSymbol) candidates.get(0)).declaringType()) {
          return null;
        }
        if (!method.typeParameters().isEmpty() || method.obstacle() != null) {
          continue;
        }
      }
      if (matchesExactly(candidate.parameters(), arguments)) {
        // Two can match once type arguments are filled in: M(T) and M(int).
        if (exact != null) {
          return null;
        }
        exact = candidate;
      }
    }
    return exact;
  }

  private static boolean matchesExactly(List<Type> parameters, List<Argument> arguments) {
    boolean matches = parameters.size() == arguments.size();
    for (int i = 0; matches && i < arguments.size(); i++) {
      matches = Conversions.readTheSame(parameters.get(i), arguments.get(i).type());
    }
    return matches;
  }

  private Resolution attempt(
      Callable candidate, List<Type> typeArguments, List<Argument> arguments) {
    int count = candidate.parameters().size();
    if (!(candidate instanceof MethodSymbol method)) {
      if (!typeArguments.isEmpty()) {
        return reject(candidate, Reason.TYPE_ARGUMENT_COUNT, 0);
      }
      return arguments.size() == count
          ? check(new Match(candidate, false), arguments)
          : reject(candidate, Reason.ARGUMENT_COUNT, 0);
    }
    if (!typeArguments.isEmpty() && typeArguments.size() != method.typeParameters().size()) {
      return reject(method, Reason.TYPE_ARGUMENT_COUNT, 0);
    }
    Resolution normal =
        arguments.size() > count || !method.isOptional(arguments.size(), count)
            ? reject(method, Reason.ARGUMENT_COUNT, 0)
            : attemptForm(method, false, typeArguments, arguments);
    if (normal instanceof Match
        || !method.hasParamsArray()
        || !method.isOptional(arguments.size(), count - 1)) {
      return normal;
    }
    return attemptForm(method, true, typeArguments, arguments);
  }

  private Resolution attemptForm(
      MethodSymbol method, boolean expanded, List<Type> written, List<Argument> arguments) {
    if (method.obstacle() != null) {
      return reject(method, Reason.UNUSABLE, 0);
    }
    if (method.typeParameters().isEmpty()) {
      return check(new Match(method, expanded), arguments);
    }
    List<Type> typeArguments =
        written.isEmpty()
            ? new Inference(types, conversions, method).infer(expanded, arguments)
            : written;
    if (typeArguments == null) {
      return reject(method, Reason.INFERENCE, 0);
    }
    MethodSymbol instance = method.instantiate(typeArguments);
    int violated = Constraints.firstViolated(types, instance);
    return violated >= 0
        ? reject(instance, Reason.CONSTRAINT, violated)
        : check(new Match(instance, expanded), arguments);
  }

  private Resolution check(Match form, List<Argument> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      Type target = form.target(i);
      if (target instanceof ByRefType ref) {
        if (form.callee() instanceof MethodSymbol method && method.isReadOnlyReference(i)) {
          target = ref.element();
        } else if (argument instanceof Argument.Value value
            && value.isVariable()
            && value.type() == ref.element()) {
          continue;
        } else {
          return reject(form.callee(), Reason.NOT_A_VARIABLE, i);
        }
      }
      if (!conversions.automatic(argument, target).exists()) {
        return reject(form.callee(), Reason.ARGUMENT_TYPE, i);
      }
    }
    return form;
  }

  private static Resolution reject(Callable candidate, Reason reason, int index) {
    return new Resolution.NoMatch(List.of(new Rejection(candidate, reason, index)));
  }

  private Resolution best(List<Match> fitting, List<Argument> arguments) {
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    boolean library = fitting.get(0).callee() instanceof MethodSymbol;
    List<Match> contenders =
        preferOwnTypes(library ? withoutHidden(fitting) : fitting, arguments, library);
    List<Callable> unbeaten = new ArrayList<>();
    for (Match match : contenders) {
      int wins = 0;
      boolean beaten = false;
      for (Match other : contenders) {
        int order =
            library && other.callee() != match.callee()
                ? betterness.compare(match, other, arguments)
                : 0;
        wins += order > 0 ? 1 : 0;
        beaten |= order < 0;
      }
      if (wins == contenders.size() - 1) {
        return match;
      }
      if (!beaten) {
        unbeaten.add(match.callee());
      }
    }
    return new Resolution.Ambiguous(
        unbeaten.size() > 1 ? unbeaten : contenders.stream().map(Match::callee).toList());
  }

  /**
   * An overloaded name expects no type, so a {@code ?:} gives up its own only when nothing fits
   * that. So does an integer literal, but among a library's methods C#'s rules weigh it.
   */
  private List<Match> preferOwnTypes(
      List<Match> fitting, List<Argument> arguments, boolean library) {
    List<Match> preferred = new ArrayList<>(fitting.size());
    for (Match match : fitting) {
      boolean keeps = true;
      for (int i = 0; keeps && i < arguments.size(); i++) {
        Argument argument = arguments.get(i);
        if (argument instanceof Argument.Choice
            || (!library && argument instanceof Argument.Literal)) {
          keeps = conversions.automatic(argument.type(), match.target(i)).exists();
        }
      }
      if (keeps) {
        preferred.add(match);
      }
    }
    return preferred.isEmpty() ? fitting : preferred;
  }

  /** A method that fits hides those of the base types, however well they fit. */
  private static List<Match> withoutHidden(List<Match> fitting) {
    List<Match> visible = new ArrayList<>();
    for (Match match : fitting) {
      NamedType owner = ((MethodSymbol) match.callee()).declaringType();
      boolean hidden = false;
      for (Match other : fitting) {
        NamedType derived = ((MethodSymbol) other.callee()).declaringType();
        hidden |=
            derived != owner
                && (owner.isInterface() ? derived.ancestors() : derived.lineage()).contains(owner);
      }
      if (!hidden) {
        visible.add(match);
      }
    }
    return visible;
  }
}
