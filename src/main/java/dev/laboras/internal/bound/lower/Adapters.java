package dev.laboras.internal.bound.lower;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.bound.Access;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Call;
import dev.laboras.internal.bound.BoundExpression.Closure;
import dev.laboras.internal.bound.BoundExpression.Conditional;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.bound.BoundExpression.Convert;
import dev.laboras.internal.bound.BoundExpression.FunctionValue;
import dev.laboras.internal.bound.BoundExpression.Local;
import dev.laboras.internal.bound.BoundExpression.NewDelegate;
import dev.laboras.internal.bound.BoundExpression.Self;
import dev.laboras.internal.bound.BoundStatement.Evaluate;
import dev.laboras.internal.bound.BoundStatement.Return;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.types.ArrayType;
import dev.laboras.internal.types.Callable;
import dev.laboras.internal.types.FunctionType;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeSystem;
import dev.laboras.internal.types.rules.Conversions;
import dev.laboras.internal.types.rules.Resolution.Match;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes function values and delegates that pass their calls on to something of another shape. */
public final class Adapters {
  private final TypeSystem types;
  private final Conversions conversions;
  private final Trees trees;
  private final Function owner;

  public Adapters(Conversions conversions, Function owner) {
    this.types = conversions.types();
    this.conversions = conversions;
    this.trees = new Trees(types);
    this.owner = owner;
  }

  /** Converts a function value or a delegate to another such type. Null stays null. */
  BoundExpression adapt(BoundExpression value, Type to) {
    if (value instanceof FunctionValue named) {
      return forward(new Match(named.function(), false), null, to);
    }
    Match invoke = new Match(requireNonNull(types.signatureOf(value.type())), false);
    if (value instanceof Closure || value instanceof Self) {
      return forward(invoke, value, to);
    }
    List<BoundExpression> effects = new ArrayList<>();
    BoundExpression held = Trees.spill(owner, value, effects);
    return Trees.sequence(effects, unlessNull(held, forward(invoke, held, to)));
  }

  /** Copies an array of functions into one of another assembly's functors. */
  BoundExpression adaptElements(BoundExpression array, ArrayType to) {
    Type from = ((ArrayType) array.type()).element();
    Function step = newAdapter(to.element());
    Local element = new Local(step.addParameter("element", from));
    step.setBody(new Return(null, new Converter(conversions, step).convert(element, to.element())));
    FunctionType stepType = types.function(to.element(), List.of(from));
    MethodSymbol convertAll =
        ((MethodSymbol) types.system("Array").members("ConvertAll").get(0))
            .instantiate(List.of(from, to.element()));
    List<BoundExpression> effects = new ArrayList<>();
    BoundExpression held = Trees.spill(owner, array, effects);
    BoundExpression converter =
        adapt(new Closure(stepType, step, List.of()), convertAll.parameters().get(1));
    return Trees.sequence(
        effects, unlessNull(held, new Call(convertAll, null, List.of(held, converter))));
  }

  /** The method {@code AsDelegate} of a function value, itself as a function value. */
  public BoundExpression asDelegate(BoundExpression value) {
    FunctionType functor = (FunctionType) value.type();
    Function method = newAdapter(functor.delegate());
    Local held = new Local(method.addCapture("target", functor));
    method.setBody(new Return(null, new NewDelegate(functor.delegate(), functor, held)));
    return new Closure(types.function(functor.delegate(), List.of()), method, List.of(value));
  }

  private BoundExpression unlessNull(BoundExpression tested, BoundExpression value) {
    return new Conditional(
        value.type(), trees.isNotNull(tested), value, new Constant(value.type(), null));
  }

  /**
   * Returns a value of the function or delegate type {@code to} that calls the target. The receiver
   * is evaluated now; that of a static method is its first argument.
   */
  public BoundExpression forward(Match target, @Nullable BoundExpression receiver, Type to) {
    Callable callee = target.callee();
    Callable wanted = requireNonNull(types.signatureOf(to));
    if (!to.isDelegate()) {
      return callee instanceof Function function && types.functionOf(function) == to
          ? new FunctionValue((FunctionType) to, function)
          : closure(target, receiver, (FunctionType) to);
    }
    if (!target.expanded() && !isExtension(callee, receiver) && runtimeAccepts(callee, wanted)) {
      boolean boxed = receiver != null && receiver.type().isValueType();
      return new NewDelegate(
          to,
          callee,
          boxed
              ? new Convert(types.object(), Convert.Kind.BOX, requireNonNull(receiver))
              : receiver);
    }
    FunctionType functor = types.function(wanted.result(), wanted.parameters());
    return new NewDelegate(to, functor, closure(target, receiver, functor));
  }

  private static boolean isExtension(Callable callee, @Nullable BoundExpression receiver) {
    return receiver != null && callee instanceof MethodSymbol method && method.isStatic();
  }

  /** A delegate takes a target whose types differ from its own by inheritance alone. */
  private boolean runtimeAccepts(Callable target, Callable wanted) {
    boolean accepts =
        target.parameters().size() == wanted.parameters().size()
            && conversions.isReferenceTo(target.result(), wanted.result())
            && !(target instanceof MethodSymbol method
                && types.valueOfNullable(method.declaringType()) != null);
    for (int i = 0; accepts && i < wanted.parameters().size(); i++) {
      accepts = conversions.isReferenceTo(wanted.parameters().get(i), target.parameters().get(i));
    }
    return accepts;
  }

  private BoundExpression closure(
      Match target, @Nullable BoundExpression receiver, FunctionType type) {
    Function adapter = newAdapter(type.result());
    Converter inside = new Converter(conversions, adapter);
    List<BoundExpression> arguments = new ArrayList<>();
    BoundExpression self = null;
    if (receiver != null) {
      Local held = new Local(adapter.addCapture("target", receiver.type()));
      if (isExtension(target.callee(), receiver)) {
        arguments.add(inside.pass(held, target.target(0)));
      } else {
        self = trees.receiver(held, false);
      }
    }
    for (Type parameter : type.parameters()) {
      Local value = new Local(adapter.addParameter("arg" + adapter.parameters().size(), parameter));
      arguments.add(inside.pass(value, target.target(arguments.size())));
    }
    BoundExpression call = new Call(target.callee(), self, inside.complete(target, arguments));
    adapter.setBody(
        type.result().isVoid()
            ? new Evaluate(null, call)
            : new Return(null, inside.pass(call, type.result())));
    return new Closure(type, adapter, receiver == null ? List.of() : List.of(receiver));
  }

  private Function newAdapter(Type result) {
    return new Function(owner.unit(), "adapter", Access.PRIVATE, owner.span(), result);
  }
}
