package dev.laboras.internal.lang.laboras.bind.code;

import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.bound.BoundExpression.Local;
import dev.laboras.internal.bound.BoundExpression.Zero;
import dev.laboras.internal.bound.BoundStatement;
import dev.laboras.internal.bound.BoundStatement.Declare;
import dev.laboras.internal.bound.Variable;
import dev.laboras.internal.bound.lower.Constants;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Choice;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Operand;
import dev.laboras.internal.lang.laboras.bind.scope.BindMessage;
import dev.laboras.internal.lang.laboras.bind.scope.Headers;
import dev.laboras.internal.lang.laboras.bind.scope.Modifiers;
import dev.laboras.internal.lang.laboras.bind.scope.TypeBinder;
import dev.laboras.internal.lang.laboras.syntax.Expression;
import dev.laboras.internal.lang.laboras.syntax.Modifier;
import dev.laboras.internal.lang.laboras.syntax.Parameter;
import dev.laboras.internal.lang.laboras.syntax.Statement;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Type;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import org.jspecify.annotations.Nullable;

/** Binds the declarations of variables. */
final class VariableBinder {
  private final Context context;

  VariableBinder(Context context) {
    this.context = context;
  }

  BoundStatement declareLocal(Statement.Declaration syntax) {
    boolean isConst = Modifiers.ofLocal(context.file, syntax.modifiers()).isConst();
    Type written = writtenType(syntax.type());
    Expression.Function literal = Headers.literalIn(syntax.initializer());
    BoundExpression value =
        literal == null
            ? initialValue(syntax, written, isConst)
            : fit(context.functions.bindClosure(literal, syntax), written);
    Type type = written != null ? written : value == null ? PseudoType.ERROR : value.type();

    if (isConst && value instanceof Constant) {
      context.locals.watch(introduce(syntax.name(), syntax.nameSpan(), value, Mutability.CONSTANT));
      return StatementBinder.NOTHING;
    }
    Variable local = context.frame.function.addLocal(syntax.name(), type);
    context.locals.watch(
        introduce(
            syntax.name(),
            syntax.nameSpan(),
            new Local(local),
            isConst ? Mutability.CONSTANT : Mutability.VARIABLE));
    return new Declare(syntax.span(), local, value == null ? new Zero(type) : value);
  }

  /** Declares the variable of a loop or a catch clause. */
  Variable declare(Parameter syntax, Type type, Mutability mutability) {
    Variable local = context.frame.function.addLocal(syntax.name(), type);
    introduce(syntax.name(), syntax.nameSpan(), new Local(local), mutability);
    return local;
  }

  /** The type before a variable's name, or null for {@code auto}. */
  @Nullable Type writtenType(Expression syntax) {
    return TypeBinder.isAuto(syntax)
        ? null
        : context.file.typeBinder().checkVariable(context.names.type(syntax), syntax.span());
  }

  /** Binds the initializer of a local or global, if it has one. A null type is {@code auto}. */
  @Nullable BoundExpression initialValue(
      Statement.Declaration syntax, @Nullable Type type, boolean isConst) {
    Expression initializer = syntax.initializer();
    if (initializer != null) {
      BoundExpression value = fit(context.expressions.operand(initializer), type);
      return isConst ? Constants.fold(value) : value;
    }
    if (type == null) {
      context.file.report(
          BindMessage.AUTO_WITHOUT_INITIALIZER.at(syntax.nameSpan(), syntax.name()));
    } else if (isConst && !type.isError()) {
      Diagnostic missing =
          BindMessage.CONST_WITHOUT_INITIALIZER.at(syntax.nameSpan(), syntax.name());
      context.file.report(
          syntax.modifiers().stream().anyMatch(modifier -> modifier.kind() == Modifier.Kind.CONST)
              ? missing
              : missing.withHelp(
                  "a global of a function type is constant unless it is declared 'mutable'"));
    }
    return null;
  }

  private BoundExpression fit(Operand value, @Nullable Type type) {
    if (type != null) {
      return context.coercion.convert(value, type);
    }
    if (value.type().isVoid()) {
      return context.fail(BindMessage.AUTO_FROM_VOID.at(value.span())).expression();
    }
    if (value.type() == PseudoType.NULL
        || (value.type() == PseudoType.NONE && !(value instanceof Choice))) {
      return context
          .fail(
              BindMessage.AUTO_WITHOUT_TYPE
                  .at(value.span(), Coercion.describe(value))
                  .withHelp("write the variable's type in place of 'auto'"))
          .expression();
    }
    return context.coercion.settle(value).expression();
  }

  private Locals.Symbol introduce(
      String name, Span span, BoundExpression value, Mutability mutability) {
    Locals.Symbol symbol = new Locals.Symbol(name, span, context.frame, value, mutability);
    context.locals.declare(symbol, BindMessage.LOCAL_TWICE);
    return symbol;
  }
}
