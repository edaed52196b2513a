package dev.laboras.internal.lang.laboras.bind.code;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.bound.BoundExpression.Zero;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Methods;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Operand;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Value;
import dev.laboras.internal.lang.laboras.bind.scope.BindMessage;
import dev.laboras.internal.lang.laboras.bind.scope.Unresolved;
import dev.laboras.internal.types.ByRefType;
import dev.laboras.internal.types.Callable;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Spelling;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeParameter;
import dev.laboras.internal.types.rules.Argument;
import dev.laboras.internal.types.rules.Rejection;
import dev.laboras.internal.types.rules.Resolution;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Explains why a call has no callee, or more than one. */
final class CallErrors {
  private static final int MAX_CANDIDATES = 6;

  private final Context context;

  CallErrors(Context context) {
    this.context = context;
  }

  Value report(Span span, String name, Resolution resolution, List<Operand> arguments) {
    String given =
        arguments.stream().map(CallErrors::spell).collect(Collectors.joining(", ", "(", ")"));
    if (resolution instanceof Resolution.Ambiguous ambiguous) {
      return context.fail(
          ambiguity(BindMessage.AMBIGUOUS_CALL.at(span, name, given), ambiguous)
              .withHelp("cast the arguments to the types of the one that you mean"));
    }
    List<Rejection> rejections = nearestFirst((Resolution.NoMatch) resolution);
    if (rejections.size() == 1 || rejections.get(1).reason() == Rejection.Reason.ARGUMENT_COUNT) {
      Diagnostic precise = explainOnly(span, name, rejections.get(0), arguments);
      if (precise != null) {
        return context.fail(
            note(
                precise,
                rejections.get(0).candidate(),
                "in this call of " + spell(rejections.get(0).candidate(), name)));
      }
    }
    Diagnostic diagnostic =
        (rejections.size() == 1 ? BindMessage.ARGUMENTS_MISMATCH : BindMessage.NO_OVERLOAD)
            .at(span, name, given);
    return context.fail(withCandidates(diagnostic, name, rejections, arguments));
  }

  /** Explains why no member of a group can stand for a function or delegate type. */
  Diagnostic ofGroup(Methods group, Type expected, Resolution resolution) {
    if (resolution instanceof Resolution.Ambiguous ambiguous) {
      return ambiguity(
          BindMessage.AMBIGUOUS_GROUP.at(group.span(), group.name(), expected), ambiguous);
    }
    List<Type> passed = requireNonNull(context.types.signatureOf(expected)).parameters();
    List<Operand> arguments =
        ((Argument.Group) group.argument())
            .arguments(passed).stream()
                .<Operand>map(argument -> new Value(group.span(), new Zero(argument.type())))
                .toList();
    Diagnostic diagnostic =
        BindMessage.CANNOT_CONVERT.at(group.span(), Coercion.describe(group), expected, "");
    return withCandidates(
        diagnostic, group.name(), nearestFirst((Resolution.NoMatch) resolution), arguments);
  }

  /** Candidates with the right number of parameters come first, and those that got further. */
  private static List<Rejection> nearestFirst(Resolution.NoMatch failure) {
    return failure.rejections().stream()
        .sorted(
            Comparator.comparing(
                    (Rejection rejection) -> rejection.reason() == Rejection.Reason.ARGUMENT_COUNT)
                .thenComparing(rejection -> rejection.reason() == Rejection.Reason.UNUSABLE)
                .thenComparing(rejection -> -rejection.index()))
        .toList();
  }

  /** When only one candidate comes near, the error can point at what is wrong with it. */
  private @Nullable Diagnostic explainOnly(
      Span span, String name, Rejection rejection, List<Operand> arguments) {
    Callable candidate = rejection.candidate();
    return switch (rejection.reason()) {
      case UNUSABLE ->
          Unresolved.unusable(span, name, requireNonNull(((MethodSymbol) candidate).obstacle()));
      case ARGUMENT_TYPE ->
          candidate instanceof MethodSymbol method && method.hasParamsArray()
              ? null
              : context.coercion.mismatch(
                  arguments.get(rejection.index()), candidate.parameters().get(rejection.index()));
      default -> null;
    };
  }

  private static Diagnostic ambiguity(Diagnostic diagnostic, Resolution.Ambiguous ambiguous) {
    Diagnostic noted = diagnostic;
    for (Callable candidate : ambiguous.candidates().stream().limit(MAX_CANDIDATES).toList()) {
      noted = note(noted, candidate, spell(candidate, "") + " fits");
    }
    return noted;
  }

  private static Diagnostic withCandidates(
      Diagnostic diagnostic, String name, List<Rejection> rejections, List<Operand> arguments) {
    Diagnostic noted = diagnostic;
    for (Rejection rejection : rejections.stream().limit(MAX_CANDIDATES).toList()) {
      noted =
          note(
              noted,
              rejection.candidate(),
              spell(rejection.candidate(), name) + ": " + reason(rejection, arguments));
    }
    int more = rejections.size() - MAX_CANDIDATES;
    return more > 0 ? noted.withNote(null, "and " + more + " more") : noted;
  }

  private static Diagnostic note(Diagnostic diagnostic, Callable candidate, String text) {
    return diagnostic.withNote(
        candidate instanceof Function function ? function.span() : null, text);
  }

  private static String reason(Rejection rejection, List<Operand> arguments) {
    Callable candidate = rejection.candidate();
    int index = rejection.index();
    return switch (rejection.reason()) {
      case ARGUMENT_COUNT ->
          "it takes "
              + BindMessage.count(candidate.parameters().size(), "argument")
              + ", not "
              + arguments.size();
      case ARGUMENT_TYPE ->
          "argument " + (index + 1) + " cannot be " + Coercion.describe(arguments.get(index));
      case NOT_A_VARIABLE ->
          "argument "
              + (index + 1)
              + " must be an assignable variable of type '"
              + ((ByRefType) candidate.parameters().get(index)).element()
              + "'";
      case TYPE_ARGUMENT_COUNT ->
          "it takes "
              + BindMessage.count(
                  candidate instanceof MethodSymbol method ? method.typeParameters().size() : 0,
                  "type argument");
      case INFERENCE -> "its type arguments cannot be inferred from these; write them in <>";
      case CONSTRAINT -> {
        MethodSymbol method = (MethodSymbol) candidate;
        TypeParameter parameter = method.typeParameters().get(index);
        yield parameter
            + " must be "
            + parameter.demands(method.declaringType().typeArguments(), method.typeArguments());
      }
      case UNUSABLE ->
          "it involves '" + ((MethodSymbol) candidate).obstacle() + "', which cannot be used";
      case RESULT -> "it returns '" + candidate.result() + "'";
    };
  }

  private static String spell(Callable callable, String fallbackName) {
    if (callable instanceof MethodSymbol) {
      return callable.toString();
    }
    String name = callable instanceof Function function ? function.name() : fallbackName;
    return name + Spelling.list("(", callable.parameters(), ")");
  }

  private static String spell(Operand argument) {
    return argument.type() == PseudoType.NONE
        ? BindMessage.quote(argument.span())
        : argument.type().toString();
  }
}
