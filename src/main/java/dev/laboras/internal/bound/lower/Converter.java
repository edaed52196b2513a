package dev.laboras.internal.bound.lower;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Call;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.bound.BoundExpression.Convert;
import dev.laboras.internal.bound.BoundExpression.New;
import dev.laboras.internal.bound.BoundExpression.Zero;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.types.ArrayType;
import dev.laboras.internal.types.ByRefType;
import dev.laboras.internal.types.KnownValue;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeSystem;
import dev.laboras.internal.types.rules.Argument;
import dev.laboras.internal.types.rules.Conversion;
import dev.laboras.internal.types.rules.Conversions;
import dev.laboras.internal.types.rules.Resolution;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Applies conversions that are known to exist, within one function. */
public final class Converter {
  private final TypeSystem types;
  private final Conversions conversions;
  private final Trees trees;
  private final Function owner;

  public Converter(Conversions conversions, Function owner) {
    this.types = conversions.types();
    this.conversions = conversions;
    this.trees = new Trees(types);
    this.owner = owner;
  }

  /** Converts as a cast would, which is as an assignment would wherever that is allowed. */
  public BoundExpression convert(BoundExpression value, Type to) {
    if (value.type() == to) {
      return value;
    }
    Argument argument = new Argument.Value(value.type(), false);
    return apply(conversions.explicit(argument, to), value, argument, to);
  }

  public BoundExpression apply(
      Conversion conversion, BoundExpression value, Argument argument, Type to) {
    return switch (conversion) {
      case IDENTITY -> value;
      case NUMERIC, RETYPE -> numeric(value, to);
      case NULL -> to.isValueType() ? new Zero(to) : new Constant(to, null);
      case WRAP -> {
        Type held = requireNonNull(types.valueOfNullable(to));
        yield trees.wrap(apply(conversions.automatic(argument, held), value, argument, held));
      }
      case LIFTED -> lifted(value, to);
      case UPCAST -> new Convert(to, Convert.Kind.UPCAST, value);
      case BOX -> new Convert(to, Convert.Kind.BOX, value);
      case DOWNCAST -> new Convert(to, Convert.Kind.DOWNCAST, value);
      case UNBOX -> new Convert(to, Convert.Kind.UNBOX, value);
      case FUNCTION -> new Adapters(conversions, owner).adapt(value, to);
      case FUNCTION_ARRAY -> new Adapters(conversions, owner).adaptElements(value, (ArrayType) to);
      case USER_DEFINED -> userDefined(value, argument, to);
      case NONE -> throw new IllegalArgumentException(value.type() + " does not convert to " + to);
    };
  }

  /** An integer constant stays a constant, so that {@code const long n = 5} needs no storage. */
  private static BoundExpression numeric(BoundExpression value, Type to) {
    if (!(value instanceof Constant constant && constant.value() instanceof Long number)) {
      return new Convert(to, Convert.Kind.NUMERIC, value);
    }
    Primitive target = requireNonNull(to.storage());
    if (target.isInteger()) {
      return new Constant(to, target.wrap(number));
    }
    if (number < 0 && value.type().storage() == Primitive.UINT64) {
      return new Convert(to, Convert.Kind.NUMERIC, value);
    }
    return new Constant(to, target == Primitive.FLOAT ? number.floatValue() : number.doubleValue());
  }

  private BoundExpression lifted(BoundExpression value, Type to) {
    List<BoundExpression> effects = new ArrayList<>();
    BoundExpression held = Trees.spill(owner, value, effects);
    BoundExpression converted =
        convert(trees.valueOf(held), requireNonNull(types.valueOfNullable(to)));
    return Trees.sequence(effects, trees.nullable(trees.hasValue(held), converted));
  }

  private BoundExpression userDefined(BoundExpression value, Argument argument, Type to) {
    MethodSymbol operator = conversions.userDefined().find(argument, to, false);
    if (operator == null) {
      operator = requireNonNull(conversions.userDefined().find(argument, to, true));
    }
    return convert(
        new Call(operator, null, List.of(pass(value, operator.parameters().get(0)))), to);
  }

  /** Converts an argument; a parameter that is a read-only reference gets a pointer to a copy. */
  public BoundExpression pass(BoundExpression value, Type parameter) {
    return parameter instanceof ByRefType ref && value.type() != parameter
        ? trees.addressOfCopy(convert(Trees.dereference(value), ref.element()))
        : convert(parameter instanceof ByRefType ? value : Trees.dereference(value), parameter);
  }

  /** Completes converted arguments: fills in those left out, and packs a {@code params} array. */
  public List<BoundExpression> complete(Resolution.Match match, List<BoundExpression> arguments) {
    List<Type> parameters = match.callee().parameters();
    if (!match.expanded() && arguments.size() == parameters.size()) {
      return arguments;
    }
    int fixed = parameters.size() - (match.expanded() ? 1 : 0);
    int given = Math.min(fixed, arguments.size());
    List<BoundExpression> complete = new ArrayList<>(arguments.subList(0, given));
    for (int i = given; i < fixed; i++) {
      complete.add(defaultArgument((MethodSymbol) match.callee(), i));
    }
    if (match.expanded()) {
      complete.add(
          trees.vector(
              (ArrayType) parameters.get(fixed), arguments.subList(given, arguments.size())));
    }
    return complete;
  }

  private BoundExpression defaultArgument(MethodSymbol method, int index) {
    Type parameter = method.parameters().get(index);
    Type type = parameter instanceof ByRefType ref ? ref.element() : parameter;
    KnownValue known = method.defaultValue(index);
    if (known == null) {
      return pass(new Zero(type), parameter);
    }
    // Metadata gives the default of a nullable enum as a bare number.
    Type inner = types.valueOfNullable(type);
    BoundExpression value = constant(known);
    return pass(inner == null ? value : convert(value, inner), parameter);
  }

  /** The expression for a constant of a library. */
  public BoundExpression constant(KnownValue known) {
    if (!(known.value() instanceof BigDecimal decimal)) {
      return new Constant(known.type(), known.value());
    }
    BigInteger digits = decimal.unscaledValue().abs();
    List<BoundExpression> parts = new ArrayList<>();
    for (int shift = 0; shift < 96; shift += Integer.SIZE) {
      parts.add(trees.integer(digits.shiftRight(shift).intValue()));
    }
    parts.add(new Constant(types.of(Primitive.BOOL), decimal.signum() < 0));
    parts.add(new Constant(types.of(Primitive.UINT8), (long) decimal.scale()));
    List<Type> signature = parts.stream().map(BoundExpression::type).toList();
    return new New(types.classOf(known.type()).method(".ctor", signature), parts);
  }
}
