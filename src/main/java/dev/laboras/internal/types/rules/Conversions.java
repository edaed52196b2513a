package dev.laboras.internal.types.rules;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.types.ArrayType;
import dev.laboras.internal.types.ByRefType;
import dev.laboras.internal.types.Callable;
import dev.laboras.internal.types.FunctionType;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.TypeSystem;
import java.util.List;

/** Decides which conversions exist, automatic and explicit. */
public final class Conversions {
  private final TypeSystem types;
  private final Subtyping subtyping;
  private final UserConversions userConversions;
  private final Overloads overloads;

  public Conversions(TypeSystem types) {
    this.types = types;
    this.subtyping = new Subtyping(types);
    this.userConversions = new UserConversions(types, this);
    this.overloads = new Overloads(types, this);
  }

  public TypeSystem types() {
    return types;
  }

  /** Overload resolution, which these conversions both serve and rely on. */
  public Overloads overloads() {
    return overloads;
  }

  public UserConversions userDefined() {
    return userConversions;
  }

  /** The automatic conversion of an expression. */
  public Conversion automatic(Argument from, Type to) {
    if (from instanceof Argument.Literal literal) {
      if (literal.type() != to && literal.fits(to.primitive())) {
        return Conversion.RETYPE;
      }
    } else if (from instanceof Argument.Group group && types.signatureOf(to) != null) {
      return select(group, to) instanceof Resolution.Match ? Conversion.RETYPE : Conversion.NONE;
    } else if (from instanceof Argument.Items items && to instanceof ArrayType array) {
      return fill(items, array.element(), array.rank()) ? Conversion.RETYPE : Conversion.NONE;
    } else if (from instanceof Argument.Choice choice) {
      return ofChoice(choice, to);
    }
    Conversion standard = standard(from.type(), to);
    if (standard.exists()) {
      return standard;
    }
    if (from instanceof Argument.Items items) {
      Type element = types.elementOfListInterface(to);
      if (element != null && fill(items, element, 1)) {
        return Conversion.RETYPE;
      }
    }
    Type held = types.valueOfNullable(to);
    if (held != null && automatic(from, held).exists()) {
      return Conversion.WRAP;
    }
    return userConversions.find(from, to, false) == null
        ? Conversion.NONE
        : Conversion.USER_DEFINED;
  }

  private Conversion ofChoice(Argument.Choice choice, Type to) {
    Conversion whole = automatic(choice.type(), to);
    return !whole.exists()
            && automatic(choice.then(), to).exists()
            && automatic(choice.otherwise(), to).exists()
        ? Conversion.RETYPE
        : whole;
  }

  /** The automatic conversion of any value of a type. */
  public Conversion automatic(Type from, Type to) {
    return automatic(new Argument.Value(from, false), to);
  }

  /** The automatic conversion that needs no operator of a library type. */
  public Conversion standard(Type from, Type to) {
    if (from == to || from.isError() || to.isError()) {
      return Conversion.IDENTITY;
    }
    Primitive source = from.primitive();
    Primitive target = to.primitive();
    if (target != null) {
      return source != null && source.convertsTo(target) ? Conversion.NUMERIC : Conversion.NONE;
    }
    if (from == PseudoType.NULL) {
      return to.isReference() || types.valueOfNullable(to) != null
          ? Conversion.NULL
          : Conversion.NONE;
    }
    Type held = types.valueOfNullable(from);
    Type wanted = types.valueOfNullable(to);
    if (held != null && wanted != null) {
      return standard(held, wanted).exists() ? Conversion.LIFTED : Conversion.NONE;
    }
    if (subtyping.inherits(held == null ? from : held, to)) {
      return from.isValueType() ? Conversion.BOX : Conversion.UPCAST;
    }
    if (forwards(from, to)) {
      return Conversion.FUNCTION;
    }
    return from instanceof ArrayType array && array.rank() == 1 && readTheSame(from, to)
        ? Conversion.FUNCTION_ARRAY
        : Conversion.NONE;
  }

  /** The conversion that a cast makes. */
  public Conversion explicit(Argument from, Type to) {
    Conversion automatic = automatic(from, to);
    if (automatic.exists() && automatic != Conversion.USER_DEFINED) {
      return automatic;
    }
    Conversion standard = standardExplicit(from.type(), to);
    if (standard.exists()) {
      return standard;
    }
    return automatic.exists() || userConversions.find(from, to, true) != null
        ? Conversion.USER_DEFINED
        : Conversion.NONE;
  }

  private Conversion standardExplicit(Type from, Type to) {
    Primitive source = from.storage();
    Primitive target = to.storage();
    if (source != null && target != null) {
      return source.isNumber() && target.isNumber() ? Conversion.NUMERIC : Conversion.NONE;
    }
    Type held = types.valueOfNullable(from);
    Type value = types.valueOfNullable(to);
    if (held != null && value != null) {
      return standardExplicit(held, value).exists() ? Conversion.LIFTED : Conversion.NONE;
    }
    if (from.isReference() && to.isValueType()) {
      return subtyping.inherits(value == null ? to : value, from)
          ? Conversion.UNBOX
          : Conversion.NONE;
    }
    if (subtyping.mayOverlap(from, to)) {
      return Conversion.DOWNCAST;
    }
    return forwards(to, from) ? Conversion.FUNCTION : Conversion.NONE;
  }

  /** Whether one object could have both of these reference types. */
  public boolean mayOverlap(Type a, Type b) {
    return subtyping.mayOverlap(a, b);
  }

  /** Whether a reference to {@code from} is one to {@code to} as it stands. */
  public boolean isReferenceTo(Type from, Type to) {
    return from == to || (from.isReference() && subtyping.inherits(from, to));
  }

  /** Picks the member of a group that can stand for the function or delegate type {@code to}. */
  public Resolution select(Argument.Group group, Type to) {
    Callable wanted = requireNonNull(types.signatureOf(to));
    Resolution resolution =
        overloads.resolve(
            group.candidates(), group.typeArguments(), group.arguments(wanted.parameters()));
    if (resolution instanceof Resolution.Match match
        && !resultFits(match.callee().result(), wanted.result())) {
      return new Resolution.NoMatch(
          List.of(new Rejection(match.callee(), Rejection.Reason.RESULT, 0)));
    }
    return resolution;
  }

  /** Whether a value of the type {@code to} can pass its calls on to one of {@code from}. */
  private boolean forwards(Type from, Type to) {
    if (!(from instanceof FunctionType || to instanceof FunctionType)) {
      return false;
    }
    Callable own = types.signatureOf(from);
    Callable wanted = types.signatureOf(to);
    if (own == null || wanted == null || own.parameters().size() != wanted.parameters().size()) {
      return false;
    }
    for (int i = 0; i < own.parameters().size(); i++) {
      if (!standard(wanted.parameters().get(i), own.parameters().get(i)).exists()) {
        return false;
      }
    }
    return resultFits(own.result(), wanted.result());
  }

  private boolean resultFits(Type own, Type wanted) {
    return standard(own instanceof ByRefType ref ? ref.element() : own, wanted).exists();
  }

  /** Whether two types differ at most in which assembly's functors they use. */
  static boolean readTheSame(Type a, Type b) {
    if (a instanceof ArrayType left && b instanceof ArrayType right) {
      return left.rank() == right.rank() && readTheSame(left.element(), right.element());
    }
    if (!(a instanceof FunctionType left && b instanceof FunctionType right)) {
      return a == b;
    }
    boolean same =
        left.isDelegate() == right.isDelegate()
            && left.parameters().size() == right.parameters().size()
            && readTheSame(left.result(), right.result());
    for (int i = 0; same && i < left.parameters().size(); i++) {
      same = readTheSame(left.parameters().get(i), right.parameters().get(i));
    }
    return same;
  }

  private boolean fill(Argument.Items list, Type element, int rank) {
    for (Argument item : list.items()) {
      boolean fits =
          rank == 1
              ? automatic(item, element).exists()
              : item instanceof Argument.Items row && fill(row, element, rank - 1);
      if (!fits) {
        return false;
      }
    }
    return true;
  }
}
