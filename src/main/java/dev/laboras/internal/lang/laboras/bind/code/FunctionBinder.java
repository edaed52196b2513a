package dev.laboras.internal.lang.laboras.bind.code;

import dev.laboras.internal.bound.Access;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Closure;
import dev.laboras.internal.bound.BoundExpression.Local;
import dev.laboras.internal.bound.BoundExpression.Self;
import dev.laboras.internal.bound.BoundExpression.Zero;
import dev.laboras.internal.bound.BoundStatement;
import dev.laboras.internal.bound.BoundStatement.Block;
import dev.laboras.internal.bound.BoundStatement.Return;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.Variable;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Value;
import dev.laboras.internal.lang.laboras.bind.scope.BindMessage;
import dev.laboras.internal.lang.laboras.bind.scope.GlobalVariable;
import dev.laboras.internal.lang.laboras.bind.scope.Headers;
import dev.laboras.internal.lang.laboras.syntax.Expression;
import dev.laboras.internal.lang.laboras.syntax.Statement;
import dev.laboras.internal.types.FunctionType;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds function literals: the bodies of global functions, and closures. */
final class FunctionBinder {
  private final Context context;

  FunctionBinder(Context context) {
    this.context = context;
  }

  /** Binds a literal that is called where it stands, and so runs as part of the code around it. */
  Value bindCalled(Expression.Function literal) {
    return bindClosure(literal, null, context.frame.initialized);
  }

  /** Binds a literal; one that initializes a local may call itself by that local's name. */
  Value bindClosure(Expression.Function literal, Statement.@Nullable Declaration local) {
    return bindClosure(literal, local, null);
  }

  private Value bindClosure(
      Expression.Function literal,
      Statement.@Nullable Declaration local,
      @Nullable GlobalVariable initialized) {
    Frame outer = context.frame;
    String name = local == null ? outer.function.name() : local.name();
    Function function =
        Headers.declare(context.file, name, Access.PRIVATE, literal.result().span(), literal);
    FunctionType type =
        Headers.typeOf(context.file, function) instanceof FunctionType known ? known : null;
    Frame frame = new Frame(outer, function, context.conversions, initialized);
    context.frame = frame;
    int scope = context.locals.open();
    if (local != null) {
      BoundExpression self = type == null ? new Zero(PseudoType.ERROR) : new Self(type);
      context.locals.declare(
          new Locals.Symbol(name, local.nameSpan(), frame, self, Mutability.CAPTURED),
          BindMessage.LOCAL_TWICE);
    }
    bindBody(literal);
    context.locals.close(scope);
    context.frame = outer;
    return type == null
        ? Value.error(literal.span())
        : new Value(literal.span(), new Closure(type, function, frame.captured));
  }

  /** Binds the body of the current frame's function. */
  void bindBody(Expression.Function literal) {
    Frame frame = context.frame;
    Function function = frame.function;
    int errors = context.file.errorCount();
    int scope = context.locals.open();
    for (Variable variable : function.parameterVariables()) {
      Span span = literal.parameters().get(variable.index()).nameSpan();
      context.locals.declare(
          new Locals.Symbol(variable.name(), span, frame, new Local(variable), Mutability.VARIABLE),
          BindMessage.PARAMETER_TWICE);
    }
    StatementBinder.Body body = context.statements.bindBody(literal.body());
    context.locals.close(scope);
    context.locals.finish(
        frame, errors == context.file.errorCount() && !context.file.hasSyntaxErrors());

    BoundStatement code = body.code();
    if (body.runsOffEnd() && function.result().isVoid()) {
      code = new Block(List.of(code, new Return(literal.body().closingBrace(), null)));
    } else if (body.runsOffEnd() && !function.result().isError() && !frame.damaged) {
      reportMissingReturn(function, literal.body());
    }
    function.setBody(code);
  }

  private void reportMissingReturn(Function function, Statement.Block body) {
    Diagnostic missing =
        BindMessage.MISSING_RETURN
            .at(function.span(), function.result())
            .withNote(body.closingBrace(), "it can reach its end here");
    Statement last =
        body.statements().isEmpty() ? null : body.statements().get(body.statements().size() - 1);
    if (last instanceof Statement.While
        || last instanceof Statement.For
        || last instanceof Statement.ForEach) {
      missing = missing.withHelp("a loop never counts as returning; add a 'return' after it");
    } else if (last instanceof Statement.If) {
      missing =
          missing.withHelp(
              "an 'if' counts as returning only when it has an 'else' and both branches return");
    }
    context.file.report(missing);
  }
}
