package dev.laboras.internal.lang.laboras.bind.code;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Zero;
import dev.laboras.internal.bound.lower.Adapters;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Choice;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Items;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Literal;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Methods;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Operand;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Value;
import dev.laboras.internal.lang.laboras.bind.scope.BindMessage;
import dev.laboras.internal.types.ArrayType;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.rules.Argument;
import dev.laboras.internal.types.rules.Conversion;
import dev.laboras.internal.types.rules.Resolution;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.List;

/** Gives an operand the type that its place needs, or says why it cannot have it. */
final class Coercion {
  private final Context context;

  Coercion(Context context) {
    this.context = context;
  }

  /** Converts automatically. */
  BoundExpression convert(Operand operand, Type to) {
    if (operand instanceof Value value && value.type() == to) {
      return value.expression();
    }
    if (to.isError() || operand.type().isError()) {
      return new Zero(to);
    }
    if (operand instanceof Items list && to instanceof ArrayType array) {
      return new ArrayLiterals(context).build(list, array, List.of());
    }
    Argument argument = operand.argument();
    Conversion conversion = context.conversions.automatic(argument, to);
    if (!conversion.exists()) {
      context.file.report(mismatch(operand, to));
      return new Zero(to);
    }
    return apply(conversion, operand, argument, to);
  }

  /** Converts the element of a collection to the type of a loop's variable. */
  BoundExpression convertElement(Value element, Type to) {
    if (context.conversions.automatic(element.argument(), to).exists()) {
      return convert(element, to);
    }
    context.file.report(
        BindMessage.ELEMENT_MISMATCH
            .at(element.span(), element.type(), to)
            .withHelp("declare the variable 'auto', and cast it inside the loop"));
    return new Zero(to);
  }

  Value cast(Operand operand, Type to, Span span) {
    if (to.isError()
        || operand.type().isError()
        || (operand instanceof Items && to instanceof ArrayType)) {
      return new Value(span, convert(operand, to));
    }
    Argument argument = operand.argument();
    Conversion conversion =
        to.isVoid() ? Conversion.NONE : context.conversions.explicit(argument, to);
    if (!conversion.exists()) {
      context.file.report(
          withHabitHelp(
              BindMessage.IMPOSSIBLE_CAST.at(span, describe(operand), to), operand.type(), to));
      return to.isVoid() ? Value.error(span) : new Value(span, new Zero(to));
    }
    return new Value(span, apply(conversion, operand, argument, to));
  }

  /** Makes a plain value of an operand, with the type that it has by itself. */
  Value settle(Operand operand) {
    if (operand instanceof Value value) {
      return value;
    }
    if (operand instanceof Literal literal) {
      return new Value(literal.span(), literal.constant());
    }
    if (operand instanceof Choice choice) {
      return new Choices(context).settle(choice);
    }
    if (operand.type().isError()) {
      return Value.error(operand.span());
    }
    if (operand.type() == PseudoType.NONE) {
      return context.fail(
          BindMessage.NO_TYPE_HERE
              .at(operand.span(), describe(operand))
              .withHelp(
                  operand instanceof Methods
                      ? "call it, or cast it to a function type"
                      : "write the array's type before the list"));
    }
    if (operand instanceof Methods methods) {
      return new Value(
          methods.span(),
          forward(
              methods,
              new Resolution.Match(requireNonNull(methods.only()), false),
              methods.type()));
    }
    return new Value(operand.span(), convert(operand, operand.type()));
  }

  private BoundExpression apply(
      Conversion conversion, Operand operand, Argument argument, Type to) {
    if (conversion == Conversion.RETYPE && operand instanceof Methods methods) {
      return forward(
          methods,
          (Resolution.Match) context.conversions.select((Argument.Group) argument, to),
          to);
    }
    if (conversion == Conversion.RETYPE && operand instanceof Choice choice) {
      return new Choices(context).build(choice, to);
    }
    if (conversion == Conversion.RETYPE && operand instanceof Items) {
      Type vector =
          context.types.array(requireNonNull(context.types.elementOfListInterface(to)), 1);
      return context.converter().convert(convert(operand, vector), to);
    }
    BoundExpression value =
        operand instanceof Literal literal ? literal.constant() : settle(operand).expression();
    return value.type().isError()
        ? new Zero(to)
        : context.converter().apply(conversion, value, argument, to);
  }

  private BoundExpression forward(Methods methods, Resolution.Match match, Type to) {
    Value receiver = methods.receiver();
    return new Adapters(context.conversions, context.frame.function)
        .forward(match, receiver == null ? null : receiver.expression(), to);
  }

  /** The error for an operand that does not convert automatically. */
  Diagnostic mismatch(Operand operand, Type to) {
    if (operand instanceof Methods methods && context.types.signatureOf(to) != null) {
      return new CallErrors(context, methods.areExtensions())
          .ofGroup(
              methods, to, context.conversions.select((Argument.Group) methods.argument(), to));
    }
    if (operand instanceof Choice choice && choice.type() == PseudoType.NONE) {
      return mismatch(new Choices(context).misfit(choice, to), to);
    }
    Primitive target = to.primitive();
    if (operand instanceof Literal literal
        && !literal.argument().isLong()
        && target != null
        && target.isInteger()) {
      return BindMessage.LITERAL_OUT_OF_RANGE.at(
          operand.span(), BindMessage.quote(operand.span()), to, range(target));
    }
    boolean castable = context.conversions.explicit(operand.argument(), to).exists();
    Diagnostic mismatch =
        BindMessage.CANNOT_CONVERT.at(
            operand.span(), describe(operand), to, castable ? "; write (" + to + ") to cast" : "");
    if (operand.type().toString().equals(to.toString())) {
      return mismatch.withNote(
          null, "the two only read the same: they come from different namespaces or libraries");
    }
    if (operand instanceof Methods) {
      return mismatch.withHelp("to call it, add its arguments in ()");
    }
    return castable ? mismatch : withHabitHelp(mismatch, operand.type(), to);
  }

  private Diagnostic withHabitHelp(Diagnostic diagnostic, Type from, Type to) {
    if (to == context.types.string() && from.isValueType()) {
      return diagnostic.withHelp("to get its text, call .ToString()");
    }
    if (from == context.types.string() && to.primitive() != null) {
      return diagnostic.withHelp(
          to.primitive() == Primitive.CHAR
              ? "a char is written in single quotes"
              : "to read it from text, call " + to + ".Parse");
    }
    if (from.primitive() != null && to.primitive() == Primitive.BOOL) {
      return diagnostic.withHelp("compare it: != 0");
    }
    return diagnostic;
  }

  private static String range(Primitive type) {
    return type.isSigned()
        ? (-1L << (type.bits() - 1)) + " to " + ~(-1L << (type.bits() - 1))
        : "0 to " + Long.toUnsignedString(type.wrap(-1));
  }

  /** An operand as a message names it: by its type, where it has one. */
  static String describe(Operand operand) {
    if (operand.type() != PseudoType.NONE) {
      return "'" + operand.type() + "'";
    }
    if (operand instanceof Methods methods) {
      return (methods.areExtensions()
              ? "the extension method '"
              : methods.candidates().size() > 1 ? "the overloaded function '" : "the method '")
          + methods.name()
          + "'";
    }
    if (operand instanceof Choice) {
      return "a '?:' whose branches have no common type";
    }
    return operand instanceof Items list && list.items().isEmpty()
        ? "an empty list"
        : "a list whose items have no type";
  }
}
