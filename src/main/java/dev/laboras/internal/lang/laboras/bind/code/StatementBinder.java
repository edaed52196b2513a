package dev.laboras.internal.lang.laboras.bind.code;

import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundStatement;
import dev.laboras.internal.bound.BoundStatement.Block;
import dev.laboras.internal.bound.BoundStatement.Break;
import dev.laboras.internal.bound.BoundStatement.Catch;
import dev.laboras.internal.bound.BoundStatement.Continue;
import dev.laboras.internal.bound.BoundStatement.Declare;
import dev.laboras.internal.bound.BoundStatement.Evaluate;
import dev.laboras.internal.bound.BoundStatement.If;
import dev.laboras.internal.bound.BoundStatement.Label;
import dev.laboras.internal.bound.BoundStatement.Loop;
import dev.laboras.internal.bound.BoundStatement.Return;
import dev.laboras.internal.bound.BoundStatement.Throw;
import dev.laboras.internal.bound.BoundStatement.Try;
import dev.laboras.internal.bound.Variable;
import dev.laboras.internal.bound.lower.Enumeration;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Items;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Operand;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Value;
import dev.laboras.internal.lang.laboras.bind.scope.BindMessage;
import dev.laboras.internal.lang.laboras.syntax.Expression;
import dev.laboras.internal.lang.laboras.syntax.Parameter;
import dev.laboras.internal.lang.laboras.syntax.Statement;
import dev.laboras.internal.types.ArrayType;
import dev.laboras.internal.types.Type;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Binds statements, and follows whether each can complete. By the language's rule a loop always
 * can, whatever its condition.
 */
final class StatementBinder implements Statement.Visitor<BoundStatement> {
  static final BoundStatement NOTHING = new Block(List.of());

  /** The code of a function, and whether it can reach its closing brace. */
  record Body(BoundStatement code, boolean runsOffEnd) {}

  private final Context context;

  /** Whether the statement that was bound last can complete. */
  private boolean completes;

  StatementBinder(Context context) {
    this.context = context;
  }

  Body bindBody(Statement.Block block) {
    boolean outer = completes;
    Body body = new Body(bind(block), completes);
    completes = outer;
    return body;
  }

  private BoundStatement bind(Statement statement) {
    completes = true;
    return statement.accept(this);
  }

  /** The branch of an {@code if} or the body of a loop is a scope even with no braces. */
  private BoundStatement bindScoped(Statement statement) {
    if (!(statement instanceof Statement.Declaration)) {
      return bind(statement);
    }
    return bind(new Statement.Block(statement.span(), List.of(statement), statement.span()));
  }

  private BoundStatement bindWithin(Frame.Surroundings surroundings, Statement statement) {
    Frame frame = context.frame;
    Frame.Surroundings outer = frame.surroundings;
    frame.surroundings = surroundings;
    BoundStatement bound = bindScoped(statement);
    frame.surroundings = outer;
    return bound;
  }

  @Override
  public BoundStatement visit(Statement.Block node) {
    int scope = context.locals.open();
    List<BoundStatement> bound = new ArrayList<>(node.statements().size());
    Statement exit = null;
    boolean warned = false;
    for (Statement statement : node.statements()) {
      if (exit != null && !warned && !(statement instanceof Statement.Empty)) {
        warnUnreachable(statement, exit);
        warned = true;
      }
      bound.add(bind(statement));
      if (exit == null && !completes) {
        exit = statement;
      }
    }
    context.locals.close(scope);
    completes = exit == null;
    return new Block(bound);
  }

  private void warnUnreachable(Statement statement, Statement exit) {
    if (!context.file.hasSyntaxErrors()) {
      context.file.report(
          BindMessage.UNREACHABLE
              .at(statement.span())
              .withNote(exit.span(), "nothing runs after this"));
    }
  }

  @Override
  public BoundStatement visit(Statement.Use node) {
    context.file.report(
        BindMessage.USE_IN_BLOCK.at(node.span()).withHelp("move it to the top of the file"));
    // It still counts, so that the names it brings cause no further errors.
    context.file.use(node);
    return NOTHING;
  }

  @Override
  public BoundStatement visit(Statement.Declaration node) {
    return context.variables.declareLocal(node);
  }

  @Override
  public BoundStatement visit(Statement.Evaluation node) {
    return evaluate(node.span(), node.expression());
  }

  private BoundStatement evaluate(Span span, Expression syntax) {
    context.frame.damaged |= syntax instanceof Expression.Erroneous;
    return new Evaluate(span, context.expressions.effect(syntax));
  }

  @Override
  public BoundStatement visit(Statement.Return node) {
    Type result = context.frame.function.result();
    Expression syntax = node.value();
    BoundExpression value = null;
    if (syntax != null && result.isVoid()) {
      if (!context.expressions.operand(syntax).type().isError()) {
        context.file.report(BindMessage.RETURN_FROM_VOID.at(syntax.span()));
      }
    } else if (syntax != null) {
      value = context.expressions.value(syntax, result);
    } else if (!result.isVoid() && !result.isError()) {
      context.file.report(BindMessage.RETURN_NOTHING.at(node.span(), result));
    }
    if (context.frame.surroundings.inFinally()) {
      context.file.report(BindMessage.JUMP_FROM_FINALLY.at(node.span(), "return"));
    }
    completes = false;
    return new Return(node.span(), value);
  }

  @Override
  public BoundStatement visit(Statement.If node) {
    BoundExpression condition = context.expressions.condition(node.condition());
    BoundStatement then = bindScoped(node.then());
    boolean thenCompletes = completes;
    BoundStatement otherwise = node.otherwise() == null ? null : bindScoped(node.otherwise());
    completes = otherwise == null || thenCompletes || completes;
    return new If(node.condition().span(), condition, then, otherwise);
  }

  @Override
  public BoundStatement visit(Statement.While node) {
    return loop(node.condition(), null, node.body());
  }

  @Override
  public BoundStatement visit(Statement.For node) {
    int scope = context.locals.open();
    BoundStatement start = node.initializer() == null ? NOTHING : bind(node.initializer());
    BoundStatement loop = loop(node.condition(), node.step(), node.body());
    context.locals.close(scope);
    return new Block(List.of(start, loop));
  }

  private BoundStatement loop(
      @Nullable Expression condition, @Nullable Expression step, Statement body) {
    Label label = new Label();
    BoundExpression test = condition == null ? null : context.expressions.condition(condition);
    BoundStatement advance = step == null ? null : evaluate(step.span(), step);
    BoundStatement round = bindWithin(context.frame.surroundings.inLoop(label, label), body);
    completes = true;
    return new Loop(condition == null ? null : condition.span(), label, test, round, advance);
  }

  @Override
  public BoundStatement visit(Statement.ForEach node) {
    Parameter variable = node.variable();
    Type written = context.variables.writtenType(variable.type());
    Enumeration loop = enumerate(node.collection(), written);
    Value element =
        loop == null ? Value.error(variable.span()) : new Value(variable.span(), loop.current());
    Type type = written == null ? element.type() : written;
    BoundExpression value = context.coercion.convertElement(element, type);

    int scope = context.locals.open();
    BoundStatement start =
        new Declare(
            variable.span(),
            context.variables.declare(variable, type, Mutability.LOOP_VARIABLE),
            value);
    Label leave = loop == null ? new Label() : loop.breakLabel();
    Label repeat = loop == null ? leave : loop.continueLabel();
    BoundStatement body = bindWithin(context.frame.surroundings.inLoop(leave, repeat), node.body());
    context.locals.close(scope);
    completes = true;
    return loop == null ? NOTHING : loop.around(new Block(List.of(start, body)));
  }

  private @Nullable Enumeration enumerate(Expression syntax, @Nullable Type element) {
    Operand operand = context.expressions.operand(syntax);
    if (operand instanceof Items list && element != null && !element.isError()) {
      // The loop variable tells a bare list what it holds.
      ArrayType expected = context.types.array(element, 1);
      if (context.conversions.automatic(list.argument(), expected).exists()) {
        operand = new Value(list.span(), context.coercion.convert(list, expected));
      }
    }
    Value collection = context.coercion.settle(operand);
    Enumeration loop =
        Enumeration.of(
            context.conversions, context.frame.function, syntax.span(), collection.expression());
    if (loop == null && !collection.type().isError()) {
      context.file.report(
          BindMessage.NOT_ITERABLE
              .at(syntax.span(), Coercion.describe(collection))
              .withHelp("a 'for ... in' loop needs an array, or an object with GetEnumerator()"));
    }
    return loop;
  }

  @Override
  public BoundStatement visit(Statement.Break node) {
    Label loop = checkJump(context.frame.surroundings.leave(), node.span(), "break");
    return loop == null ? NOTHING : new Break(node.span(), loop);
  }

  @Override
  public BoundStatement visit(Statement.Continue node) {
    Label loop = checkJump(context.frame.surroundings.repeat(), node.span(), "continue");
    return loop == null ? NOTHING : new Continue(node.span(), loop);
  }

  private @Nullable Label checkJump(@Nullable Label loop, Span span, String word) {
    if (loop == null) {
      BindMessage message =
          context.frame.surroundings.inFinally()
              ? BindMessage.JUMP_FROM_FINALLY
              : BindMessage.JUMP_OUTSIDE_LOOP;
      context.file.report(message.at(span, word));
    }
    completes = loop == null;
    return loop;
  }

  @Override
  public BoundStatement visit(Statement.Throw node) {
    Expression syntax = node.value();
    if (syntax == null && !context.frame.surroundings.inCatch()) {
      context.file.report(BindMessage.RETHROW_OUTSIDE_CATCH.at(node.span()));
    }
    BoundExpression exception =
        syntax == null
            ? null
            : context.expressions.value(syntax, context.types.system("Exception"));
    completes = false;
    return new Throw(node.span(), exception);
  }

  @Override
  public BoundStatement visit(Statement.Try node) {
    BoundStatement body = bind(node.body());
    boolean anyCompletes = completes;
    List<Catch> catches = new ArrayList<>();
    for (Statement.Catch clause : node.catches()) {
      catches.add(bindCatch(clause, catches));
      anyCompletes |= completes;
    }
    Statement.Block last = node.finallyBlock();
    BoundStatement cleanup = last == null ? null : bindWithin(Frame.Surroundings.FINALLY, last);
    completes = anyCompletes && (last == null || completes);
    return new Try(body, catches, cleanup);
  }

  private Catch bindCatch(Statement.Catch clause, List<Catch> earlier) {
    Expression written = clause.type();
    Span span = written == null ? clause.span() : written.span();
    Type type = written == null ? context.types.object() : caughtType(written);
    for (Catch other : earlier) {
      if (!type.isError() && context.conversions.isReferenceTo(type, other.type())) {
        context.file.report(
            BindMessage.HIDDEN_CATCH
                .at(span)
                .withNote(other.span(), "this clause catches it first"));
        break;
      }
    }
    int scope = context.locals.open();
    Parameter named = clause.variable();
    Variable variable =
        named == null ? null : context.variables.declare(named, type, Mutability.VARIABLE);
    BoundStatement body = bindWithin(context.frame.surroundings.inHandler(), clause.body());
    context.locals.close(scope);
    return new Catch(span, type, variable, body);
  }

  private Type caughtType(Expression syntax) {
    Type type = context.file.typeBinder().bind(syntax);
    return type.isError()
            || context.conversions.isReferenceTo(type, context.types.system("Exception"))
        ? type
        : context.fail(BindMessage.NOT_AN_EXCEPTION.at(syntax.span(), type)).type();
  }

  @Override
  public BoundStatement visit(Statement.Ambiguous node) {
    return bind(context.names.isVariable(node.word()) ? node.asName() : node.asKeyword());
  }

  @Override
  public BoundStatement visit(Statement.Empty node) {
    return NOTHING;
  }

  @Override
  public BoundStatement visit(Statement.Erroneous node) {
    context.file.markUnparsed(node.span());
    context.frame.damaged = true;
    return NOTHING;
  }
}
