package dev.laboras.internal.lang.laboras.bind.code;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Call;
import dev.laboras.internal.bound.BoundExpression.New;
import dev.laboras.internal.bound.BoundExpression.Zero;
import dev.laboras.internal.bound.lower.Trees;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Creation;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Methods;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Operand;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Static;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Value;
import dev.laboras.internal.lang.laboras.bind.scope.BindMessage;
import dev.laboras.internal.lang.laboras.bind.scope.Entity;
import dev.laboras.internal.lang.laboras.bind.scope.Headers;
import dev.laboras.internal.lang.laboras.bind.scope.TypeBinder;
import dev.laboras.internal.lang.laboras.syntax.Expression;
import dev.laboras.internal.types.ArrayType;
import dev.laboras.internal.types.ByRefType;
import dev.laboras.internal.types.Callable;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.NamedType;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.rules.Argument;
import dev.laboras.internal.types.rules.Resolution;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds {@code target(arguments)}: a call, a new object, or a function type. */
final class CallBinder {
  private final Context context;

  CallBinder(Context context) {
    this.context = context;
  }

  Meaning bind(Expression.Call node) {
    Meaning target = bindTarget(node.target());
    List<Meaning> arguments = context.expressions.meanings(node.arguments());
    if (spellsType(target) && allSpellTypes(arguments)) {
      return new Creation(node.span(), target, arguments);
    }
    return apply(node.span(), target, context.expressions.operands(arguments));
  }

  private Meaning bindTarget(Expression syntax) {
    if (syntax instanceof Expression.Member member) {
      return context.members.bind(member, List.of(), member.span(), true);
    }
    Expression.Function literal = Headers.literalIn(syntax);
    return literal != null
        ? context.functions.bindCalled(literal)
        : context.expressions.meaning(syntax);
  }

  static boolean spellsType(Meaning meaning) {
    return meaning instanceof Creation
        || (meaning instanceof Static named
            && named.entity().preferType() instanceof Entity.TypeName);
  }

  private static boolean allSpellTypes(List<Meaning> meanings) {
    for (Meaning meaning : meanings) {
      if (!spellsType(meaning)) {
        return false;
      }
    }
    return true;
  }

  /** Reads something that {@link #spellsType} as that type. */
  Type asType(Meaning meaning) {
    TypeBinder typeBinder = context.file.typeBinder();
    if (meaning instanceof Static named) {
      Entity entity = named.entity();
      if (entity instanceof Entity.Namespace) {
        entity = typeBinder.complete(entity.preferType(), null, List.of(), named.span());
      }
      return ((Entity.TypeName) entity).type();
    }
    Creation function = (Creation) meaning;
    List<Type> parameters = new ArrayList<>();
    for (Meaning parameter : function.arguments()) {
      parameters.add(typeBinder.checkParameter(asType(parameter), parameter.span()));
    }
    return typeBinder.checkSize(
        typeBinder.functionOfTypes(asType(function.target()), parameters), function.span());
  }

  /** Reads something that could be a function type as a new object. */
  Value create(Creation creation) {
    for (Meaning argument : creation.arguments()) {
      if (argument instanceof Static) {
        Entity type = new Entity.TypeName(asType(creation));
        return context.coercion.settle(
            context.expressions.operand(new Static(creation.span(), type)));
      }
    }
    return apply(
        creation.span(), creation.target(), context.expressions.operands(creation.arguments()));
  }

  private Value apply(Span span, Meaning target, List<Operand> arguments) {
    if (target instanceof Methods methods) {
      return call(span, methods, arguments);
    }
    if (target instanceof Static named) {
      return spellsType(named)
          ? construct(span, asType(named), arguments)
          : context.fail(
              BindMessage.ENTITY_NOT_CALLABLE.at(
                  named.span(), named.entity(), named.entity().preferType().kind()));
    }
    Value function = context.coercion.settle(context.expressions.operand(target));
    Callable signature = context.types.signatureOf(function.type());
    if (signature != null) {
      String name = BindMessage.quote(target.span());
      return call(
          span,
          new Methods(
              target.span(), context.types, name, function, List.of(signature), List.of(), false),
          arguments);
    }
    if (function.type().isError()) {
      return Value.error(span);
    }
    Diagnostic refusal =
        BindMessage.NOT_CALLABLE.at(
            target.span(), BindMessage.quote(target.span()), Coercion.describe(function));
    return context.fail(
        arguments.isEmpty() ? refusal.withHelp("to read it, leave out the ()") : refusal);
  }

  private Value call(Span span, Methods methods, List<Operand> written) {
    if (anyError(written)) {
      return Value.error(span);
    }
    List<Operand> arguments = written;
    if (methods.areExtensions()) {
      arguments = new ArrayList<>(written);
      arguments.add(0, requireNonNull(methods.receiver()));
    }
    Resolution resolution = resolve(methods.candidates(), methods.typeArguments(), arguments);
    if (resolution instanceof Resolution.Match match) {
      BoundExpression receiver = methods.areExtensions() ? null : receiver(methods.receiver());
      return resultOf(span, new Call(match.callee(), receiver, pass(span, match, arguments)));
    }
    Methods extensions =
        resolution instanceof Resolution.NoMatch ? extensionsFor(methods, written) : null;
    return extensions != null
        ? call(span, extensions, written)
        : new CallErrors(context, methods.areExtensions())
            .report(methods.span(), methods.name(), resolution, arguments);
  }

  /** The extension methods that take over when no method of the receiver's own fits. */
  private @Nullable Methods extensionsFor(Methods own, List<Operand> arguments) {
    Value receiver = own.receiver();
    if (receiver == null || own.areExtensions()) {
      return null;
    }
    List<MethodSymbol> candidates = context.members.extensions(receiver, own.name());
    List<Operand> all = new ArrayList<>(arguments);
    all.add(0, receiver);
    return resolve(candidates, own.typeArguments(), all) instanceof Resolution.NoMatch
        ? null
        : new Methods(
            own.span(), context.types, own.name(), receiver, candidates, own.typeArguments(), true);
  }

  private Value construct(Span span, Type type, List<Operand> arguments) {
    if (type.isError() || anyError(arguments)) {
      return type.isError() || type.isVoid() ? Value.error(span) : new Value(span, new Zero(type));
    }
    if (type.isDelegate() && arguments.size() == 1) {
      return new Value(span, context.coercion.convert(arguments.get(0), type));
    }
    if (!(type instanceof NamedType named)
        || named.isAbstract()
        || type.isVoid()
        || type.isDelegate()) {
      return context.fail(BindMessage.CANNOT_CREATE.at(span, type, whyNotCreatable(type)));
    }
    if (type.isValueType() && arguments.isEmpty()) {
      return new Value(span, new Zero(type));
    }
    List<MethodSymbol> constructors = named.constructors();
    if (constructors.isEmpty()) {
      return context.fail(
          type.isValueType()
              ? BindMessage.CANNOT_CREATE
                  .at(span, type, "it has no constructor")
                  .withHelp("to convert a value, write (" + type + ") before it")
              : BindMessage.HIDDEN_CONSTRUCTOR.at(span, type));
    }
    Resolution resolution = resolve(constructors, List.of(), arguments);
    return resolution instanceof Resolution.Match match
        ? new Value(span, new New((MethodSymbol) match.callee(), pass(span, match, arguments)))
        : new CallErrors(context).report(span, type.toString(), resolution, arguments);
  }

  private static String whyNotCreatable(Type type) {
    if (type instanceof ArrayType) {
      return "an array is made by giving its size or its elements";
    }
    if (type.isDelegate()) {
      return "a delegate is made from one function";
    }
    if (type.isVoid()) {
      return "it has no values";
    }
    return type.isInterface()
        ? "it is an interface"
        : type instanceof NamedType named && named.isSealed()
            ? "it is a static class"
            : "it is abstract";
  }

  static boolean anyError(List<Operand> operands) {
    for (Operand operand : operands) {
      if (operand.type().isError()) {
        return true;
      }
    }
    return false;
  }

  Resolution resolve(
      List<? extends Callable> candidates, List<Type> typeArguments, List<Operand> operands) {
    List<Argument> arguments = new ArrayList<>(operands.size());
    for (Operand operand : operands) {
      arguments.add(operand.argument());
    }
    return context.conversions.overloads().resolve(candidates, typeArguments, arguments);
  }

  private List<BoundExpression> pass(Span call, Resolution.Match match, List<Operand> operands) {
    List<BoundExpression> arguments = pass(match, operands);
    if (arguments.size() > operands.size()) {
      new CallerInfo(context, call, operands).fill(match, arguments);
    }
    return arguments;
  }

  /** One argument for each of the callee's parameters. */
  List<BoundExpression> pass(Resolution.Match match, List<Operand> operands) {
    List<BoundExpression> arguments = new ArrayList<>(operands.size());
    for (Operand operand : operands) {
      Type parameter = match.target(arguments.size());
      if (!(parameter instanceof ByRefType ref)) {
        arguments.add(context.coercion.convert(operand, parameter));
      } else if (operand instanceof Value value
          && value.isReferable()
          && value.type() == ref.element()) {
        arguments.add(context.assignments.addressOf(value.expression()));
      } else {
        arguments.add(
            context.trees.addressOfCopy(context.coercion.convert(operand, ref.element())));
      }
    }
    return context.converter().complete(match, arguments);
  }

  @Nullable BoundExpression receiver(@Nullable Value value) {
    return value == null ? null : context.trees.receiver(value.expression(), value.isVariable());
  }

  /** The value of a call, which is a variable when the method returns a reference. */
  static Value resultOf(Span span, Call call) {
    if (!(call.type() instanceof ByRefType)) {
      return new Value(span, call);
    }
    boolean readOnly = ((MethodSymbol) call.callee()).returnsReadOnlyReference();
    return new Value(
        span, Trees.dereference(call), readOnly ? Mutability.READ_ONLY : Mutability.VARIABLE);
  }
}
