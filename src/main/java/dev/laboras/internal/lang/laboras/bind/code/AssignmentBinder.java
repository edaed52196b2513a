package dev.laboras.internal.lang.laboras.bind.code;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Assign;
import dev.laboras.internal.bound.BoundExpression.Call;
import dev.laboras.internal.bound.BoundExpression.Closure;
import dev.laboras.internal.bound.BoundExpression.Conditional;
import dev.laboras.internal.bound.BoundExpression.Local;
import dev.laboras.internal.bound.BoundExpression.NewDelegate;
import dev.laboras.internal.bound.BoundExpression.Sequence;
import dev.laboras.internal.bound.BoundExpression.Zero;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.lower.Places;
import dev.laboras.internal.bound.lower.Trees;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Event;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Literal;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Methods;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Operand;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Property;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Static;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Value;
import dev.laboras.internal.lang.laboras.bind.scope.BindMessage;
import dev.laboras.internal.lang.laboras.bind.scope.Entity;
import dev.laboras.internal.lang.laboras.bind.scope.Parentheses;
import dev.laboras.internal.lang.laboras.syntax.BinaryOperator;
import dev.laboras.internal.lang.laboras.syntax.Expression;
import dev.laboras.internal.lang.laboras.syntax.UnaryOperator;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.PropertySymbol;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.rules.Argument;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds assignments, compound assignments, {@code ++} and {@code --}. */
final class AssignmentBinder {
  /** Something that can be read and written. */
  private sealed interface Target {
    Type type();
  }

  private record Storage(BoundExpression place) implements Target {
    @Override
    public Type type() {
      return place.type();
    }
  }

  /** The operands are the receiver, unless the property is static, and then the indices. */
  private record Accessors(PropertySymbol property, List<BoundExpression> operands)
      implements Target {
    @Override
    public Type type() {
      return property.type();
    }

    BoundExpression call(MethodSymbol accessor, List<BoundExpression> more) {
      List<BoundExpression> arguments = new ArrayList<>(operands);
      BoundExpression receiver = property.isStatic() ? null : arguments.remove(0);
      arguments.addAll(more);
      return new Call(accessor, receiver, arguments);
    }
  }

  private static final Target ERROR = new Storage(new Zero(PseudoType.ERROR));

  private final Context context;

  AssignmentBinder(Context context) {
    this.context = context;
  }

  static boolean isStep(UnaryOperator operator) {
    return isPrefixStep(operator)
        || operator == UnaryOperator.POST_INCREMENT
        || operator == UnaryOperator.POST_DECREMENT;
  }

  private static boolean isPrefixStep(UnaryOperator operator) {
    return operator == UnaryOperator.PRE_INCREMENT || operator == UnaryOperator.PRE_DECREMENT;
  }

  Value assign(Expression.Assignment node, boolean valueUsed) {
    List<BoundExpression> effects = new ArrayList<>();
    BinaryOperator operator = node.operator();
    Target target = stepped(node.target(), effects);
    if (target == null) {
      Meaning meaning = context.expressions.meaning(node.target());
      if (meaning instanceof Event event
          && (operator == BinaryOperator.ADD || operator == BinaryOperator.SUBTRACT)) {
        return subscribe(node, event);
      }
      target = targetOf(meaning, operator != null, effects);
    }
    if (operator == null && node.target() instanceof Expression.Name name) {
      Locals.Symbol local = context.locals.find(name.name());
      if (local != null) {
        local.reads--;
      }
    }
    Operand right = context.expressions.operand(node.value());
    BoundExpression value =
        operator == null
            ? context.coercion.convert(right, target.type())
            : narrow(
                context.operators.binary(
                    operator, node.operatorSpan(), read(target, node.target().span()), right),
                target.type(),
                node.span());
    return new Value(node.span(), Trees.sequence(effects, write(target, value, valueUsed)));
  }

  Value step(Expression.Unary node, boolean valueUsed) {
    List<BoundExpression> effects = new ArrayList<>();
    Target target = updated(node.operand(), effects);
    Value old = read(target, node.operand().span());
    if (!valueUsed || isPrefixStep(node.operator())) {
      BoundExpression stepped = Trees.sequence(effects, write(target, next(node, old), valueUsed));
      return new Value(
          node.span(),
          stepped,
          target instanceof Storage ? Mutability.STEPPED : Mutability.COMPUTED);
    }
    Value kept =
        new Value(node.span(), Trees.spill(context.frame.function, old.expression(), effects));
    effects.add(write(target, next(node, kept), false));
    return new Value(node.span(), new Sequence(effects, kept.expression()));
  }

  /** A pointer to a variable, or to that of a {@link Mutability#STEPPED} value after its step. */
  BoundExpression addressOf(BoundExpression variable) {
    if (variable instanceof Sequence sequence) {
      return new Sequence(sequence.effects(), addressOf(sequence.value()));
    }
    return variable instanceof Assign step
        ? new Sequence(List.of(step), context.trees.addressOf(step.target()))
        : context.trees.addressOf(variable);
  }

  /** {@code ++a} is assignable: it steps, and then stands for {@code a}. */
  private @Nullable Target stepped(Expression syntax, List<BoundExpression> effects) {
    if (!(Parentheses.strip(syntax) instanceof Expression.Unary node
        && isPrefixStep(node.operator()))) {
      return null;
    }
    Target target = updated(node.operand(), effects);
    effects.add(write(target, next(node, read(target, node.operand().span())), false));
    return target;
  }

  private Target updated(Expression syntax, List<BoundExpression> effects) {
    Target target = stepped(syntax, effects);
    return target != null ? target : targetOf(context.expressions.meaning(syntax), true, effects);
  }

  /**
   * Checks that something is assignable. One that is also read gets its operands evaluated first.
   */
  private Target targetOf(Meaning meaning, boolean alsoRead, List<BoundExpression> effects) {
    Places places = new Places(context.trees, context.frame.function, effects);
    if (meaning instanceof Value value && (value.isVariable() || value.type().isError())) {
      return new Storage(alsoRead ? places.pin(value.expression()) : value.expression());
    }
    Diagnostic refusal = refusal(meaning, alsoRead);
    if (refusal != null) {
      context.file.report(refusal);
      return ERROR;
    }
    if (!(meaning instanceof Property property)) {
      return ERROR;
    }
    List<BoundExpression> operands = new ArrayList<>(property.indices());
    if (property.receiver() != null) {
      operands.add(0, context.calls.receiver(property.receiver()));
    }
    return new Accessors(property.property(), alsoRead ? places.pinAll(operands) : operands);
  }

  private static @Nullable Diagnostic refusal(Meaning meaning, boolean alsoRead) {
    Span span = meaning.span();
    if (meaning instanceof Property property) {
      Value receiver = property.receiver();
      if (property.property().setter() == null) {
        return Mutability.READ_ONLY.refuse(span);
      }
      if (receiver != null && receiver.type().isValueType() && !receiver.isVariable()) {
        return receiver.mutability().ofPart().refuse(span);
      }
      return alsoRead && property.property().getter() == null
          ? BindMessage.WRITE_ONLY.at(span, property.property().name())
          : null;
    }
    if (meaning instanceof Value value) {
      return value.mutability().refuse(span);
    }
    if (meaning instanceof Static named) {
      return named.entity() instanceof Entity.TypeName name && name.type().isError()
          ? null
          : BindMessage.NOT_ASSIGNABLE.at(
              span, BindMessage.quote(span), "it is a " + named.entity().kind());
    }
    if (meaning instanceof Event) {
      return BindMessage.NOT_ASSIGNABLE.at(
          span, BindMessage.quote(span), "an event takes only '+=' and '-='");
    }
    boolean global =
        meaning instanceof Methods methods && methods.candidates().get(0) instanceof Function;
    return (global ? Mutability.GLOBAL_FUNCTION : Mutability.COMPUTED).refuse(span);
  }

  private static Value read(Target target, Span span) {
    return new Value(
        span,
        target instanceof Accessors accessors
            ? accessors.call(requireNonNull(accessors.property.getter()), List.of())
            : ((Storage) target).place);
  }

  private BoundExpression write(Target target, BoundExpression value, boolean valueUsed) {
    if (!(target instanceof Accessors accessors)) {
      return new Assign(((Storage) target).place, value);
    }
    MethodSymbol setter = requireNonNull(accessors.property.setter());
    if (!valueUsed) {
      return accessors.call(setter, List.of(value));
    }
    Local kept = new Local(context.frame.function.addTemporary(target.type()));
    return new Sequence(List.of(accessors.call(setter, List.of(new Assign(kept, value)))), kept);
  }

  /** The value one step up or down from {@code old}. */
  private BoundExpression next(Expression.Unary node, Value old) {
    Type type = old.type();
    Primitive storage = plain(type).storage();
    BoundExpression next;
    if (type.isError() || (storage != null && storage.isNumber())) {
      boolean up =
          node.operator() == UnaryOperator.PRE_INCREMENT
              || node.operator() == UnaryOperator.POST_INCREMENT;
      Literal one =
          new Literal(
              node.span(), new Argument.Literal(context.types.of(Primitive.INT32), 1, false));
      next =
          context.operators.binary(
              up ? BinaryOperator.ADD : BinaryOperator.SUBTRACT, node.span(), old, one);
    } else {
      next = context.operators.userDefined(OperatorTable.methodOf(node.operator()), List.of(old));
    }
    return next != null
        ? narrow(next, type, node.span())
        : context
            .fail(
                BindMessage.UNARY_OPERATOR.at(
                    node.span(), node.operator().spelling(), Coercion.describe(old)))
            .expression();
  }

  /**
   * Brings the result of a compound assignment back to its target's type, as a cast would for
   * numbers.
   */
  private BoundExpression narrow(BoundExpression result, Type target, Span span) {
    boolean lifted = plain(target) != target;
    Primitive from = (lifted ? plain(result.type()) : result.type()).primitive();
    Primitive to = plain(target).primitive();
    return from != null && from.isNumber() && to != null && to.isNumber()
        ? context.converter().convert(result, target)
        : context.coercion.convert(new Value(span, result), target);
  }

  /** The type itself, or the one that a {@code Nullable} holds. */
  private Type plain(Type type) {
    Type held = context.types.valueOfNullable(type);
    return held == null ? type : held;
  }

  /**
   * Whether this is a delegate to a function literal or an adapter, which equals no earlier one.
   */
  private static boolean isNewHandler(BoundExpression handler) {
    BoundExpression inner = handler instanceof Sequence sequence ? sequence.value() : handler;
    inner = inner instanceof Conditional unlessNull ? unlessNull.then() : inner;
    return inner instanceof NewDelegate created && created.receiver() instanceof Closure;
  }

  private Value subscribe(Expression.Assignment node, Event event) {
    MethodSymbol accessor =
        node.operator() == BinaryOperator.ADD ? event.event().adder() : event.event().remover();
    BoundExpression handler = context.expressions.value(node.value(), accessor.parameters().get(0));
    if (node.operator() == BinaryOperator.SUBTRACT && isNewHandler(handler)) {
      context.file.report(
          BindMessage.FUTILE_REMOVAL
              .at(node.value().span())
              .withHelp(
                  "keep the handler in a variable of type '"
                      + handler.type()
                      + "', and add and remove that"));
    }
    return new Value(
        node.span(),
        new Call(accessor, context.calls.receiver(event.receiver()), List.of(handler)));
  }
}
