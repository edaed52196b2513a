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

  /**
   * How many arguments at the front the user did not write in the brackets: none, or a receiver.
   */
  private final int unwritten;

  CallErrors(Context context) {
    this(context, false);
  }

  CallErrors(Context context, boolean ofExtensions) {
    this.context = context;
    this.unwritten = ofExtensions ? 1 : 0;
  }

  Value report(Span span, String name, Resolution resolution, List<Operand> arguments) {
    String given = spell(arguments);
    if (resolution instanceof Resolution.Ambiguous ambiguous) {
      return context.fail(
          ambiguity(BindMessage.AMBIGUOUS_CALL.at(span, name, given), ambiguous)
              .withHelp("cast the arguments to the types of the one that you mean"));
    }
    List<Rejection> rejections = nearestFirst((Resolution.NoMatch) resolution);
    if (rejections.size() == 1
        || (hasRightCount(rejections.get(0)) && !hasRightCount(rejections.get(1)))) {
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
            Comparator.comparing((Rejection rejection) -> !hasRightCount(rejection))
                .thenComparing(rejection -> rejection.reason() == Rejection.Reason.UNUSABLE)
                .thenComparing(rejection -> -rejection.index()))
        .toList();
  }

  private static boolean hasRightCount(Rejection rejection) {
    return rejection.reason() != Rejection.Reason.ARGUMENT_COUNT;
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
      case ARGUMENT_COUNT ->
          BindMessage.ARGUMENT_COUNT.at(span, name, arity(candidate), arguments.size() - unwritten);
      case NOT_A_VARIABLE ->
          BindMessage.NOT_A_VARIABLE.at(
              arguments.get(rejection.index()).span(),
              ((ByRefType) candidate.parameters().get(rejection.index())).element());
      case INFERENCE ->
          BindMessage.NOT_INFERRED
              .at(span, name, spell(arguments))
              .withHelp(
                  "write them out: "
                      + name
                      + Spelling.list("<", ((MethodSymbol) candidate).typeParameters(), ">"));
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

  private Diagnostic withCandidates(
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

  private String reason(Rejection rejection, List<Operand> arguments) {
    Callable candidate = rejection.candidate();
    int index = rejection.index();
    return switch (rejection.reason()) {
      case ARGUMENT_COUNT ->
          "it takes " + arity(candidate) + ", not " + (arguments.size() - unwritten);
      case ARGUMENT_TYPE ->
          position(index) + " cannot be " + Coercion.describe(arguments.get(index));
      case NOT_A_VARIABLE ->
          position(index)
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
          "it involves "
              + requireNonNull(((MethodSymbol) candidate).obstacle()).quoted()
              + ", which cannot be used";
      case RESULT -> "it returns '" + candidate.result() + "'";
    };
  }

  private String position(int index) {
    return index < unwritten ? "the value before the dot" : "argument " + (index + 1 - unwritten);
  }

  /** How many arguments a call may give. */
  private String arity(Callable candidate) {
    int most = candidate.parameters().size();
    if (!(candidate instanceof MethodSymbol method)) {
      return BindMessage.count(most, "argument");
    }
    int least = method.hasParamsArray() ? most - 1 : most;
    while (least > 0 && method.isOptional(least - 1, least)) {
      least--;
    }
    least -= unwritten;
    most -= unwritten;
    if (method.hasParamsArray()) {
      return "at least " + BindMessage.count(least, "argument");
    }
    return least == most
        ? BindMessage.count(most, "argument")
        : least + " to " + most + " arguments";
  }

  private String spell(List<Operand> arguments) {
    return arguments.stream()
        .skip(unwritten)
        .map(CallErrors::spellOne)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static String spell(Callable callable, String fallbackName) {
    if (callable instanceof MethodSymbol) {
      return callable.toString();
    }
    String name = callable instanceof Function function ? function.name() : fallbackName;
    return name + Spelling.list("(", callable.parameters(), ")");
  }

  private static String spellOne(Operand argument) {
    return argument.type() == PseudoType.NONE
        ? BindMessage.quote(argument.span())
        : argument.type().toString();
  }
}
