package dev.laboras.internal.lang.laboras.bind.code;

import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Conditional;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Choice;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Operand;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Value;
import dev.laboras.internal.lang.laboras.bind.scope.BindMessage;
import dev.laboras.internal.lang.laboras.syntax.Expression;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.rules.Argument;
import dev.laboras.internal.types.rules.CommonType;
import dev.laboras.source.Diagnostic;

/** Binds {@code ?:}, which as in C# takes the expected type where its own does not serve. */
final class Choices {
  private final Context context;

  Choices(Context context) {
    this.context = context;
  }

  Operand bind(Expression.Conditional node) {
    BoundExpression condition = context.expressions.condition(node.condition());
    Operand then = context.expressions.operand(node.whenTrue());
    Operand otherwise = context.expressions.operand(node.whenFalse());
    Argument first = then.argument();
    Argument second = otherwise.argument();
    Type common = CommonType.ofBranches(context.conversions, first, second);
    if (common.isError()) {
      return Value.error(node.span());
    }
    Type type = common == PseudoType.NULL ? PseudoType.NONE : common;
    Choice choice =
        new Choice(
            node.span(), condition, then, otherwise, new Argument.Choice(type, first, second));
    if (then.type().isVoid() || otherwise.type().isVoid()) {
      return context.fail(
          BindMessage.VOID_BRANCH
              .at((then.type().isVoid() ? then : otherwise).span())
              .withHelp("to choose between statements, use 'if'"));
    }
    return type != PseudoType.NONE && then instanceof Value && otherwise instanceof Value
        ? settle(choice)
        : choice;
  }

  /** Gives the choice the type that it has by itself. */
  Value settle(Choice choice) {
    return choice.type() == PseudoType.NONE
        ? context.fail(noCommonType(choice))
        : new Value(choice.span(), build(choice, choice.type()));
  }

  /** Converts each branch, which must be possible. */
  BoundExpression build(Choice choice, Type type) {
    return new Conditional(
        type, choice.condition(), branch(choice.then(), type), branch(choice.otherwise(), type));
  }

  private BoundExpression branch(Operand branch, Type type) {
    return branch instanceof Choice inner
            && !context.conversions.automatic(inner.type(), type).exists()
        ? build(inner, type)
        : context.coercion.convert(branch, type);
  }

  /** The first branch that keeps a choice from taking this type. */
  Operand misfit(Choice choice, Type type) {
    return context.conversions.automatic(choice.argument().then(), type).exists()
        ? choice.otherwise()
        : choice.then();
  }

  private static Diagnostic noCommonType(Choice outer) {
    Choice choice = outer;
    while (choice.otherwise() instanceof Choice inner && inner.type() == PseudoType.NONE) {
      choice = inner;
    }
    return BindMessage.BRANCHES_DIFFER
        .at(choice.span(), Coercion.describe(choice.then()), Coercion.describe(choice.otherwise()))
        .withHelp("cast one of them to the type that you want");
  }
}
