package dev.laboras.internal.lang.ani;

import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundStatement;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.Variable;
import dev.laboras.internal.lang.ani.Tree.Typed;
import dev.laboras.internal.types.Type;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks and translates the statements of one function, or of the top level.
 *
 * <p>Functions are not values, so an inner function always means the variables of the latest call
 * of the function around it. A variable that it shares is therefore a static field, which each call
 * of its owner saves on entry and restores on exit. No closure is ever allocated.
 */
final class StatementBinder {
  private final Context context;
  private final Function function;
  private final ExpressionBinder expressions;

  /** What {@code return} assigns; the top level has none. */
  private @Nullable BoundExpression result;

  private final List<BoundStatement> prologue = new ArrayList<>();
  private final List<BoundStatement> epilogue = new ArrayList<>();

  private StatementBinder(Context context, Function function) {
    this.context = context;
    this.function = function;
    this.expressions = new ExpressionBinder(context, function);
  }

  /** Returns the function that runs a program's statements. */
  static Function bindProgram(Context context, Tree.Block program) {
    Function main =
        context.symbols().addFunction("Main", program.span(), context.library().types.voidType());
    main.setBody(new StatementBinder(context, main).bind(program));
    return main;
  }

  /** Returns the function of a definition, which later calls will find. */
  static Function bindDefinition(Context context, Tree.Definition definition) {
    Typed header = definition.function();
    Type type = context.library().type(header.type());
    Function function = context.symbols().addFunction(header.name(), header.span(), type);
    context.symbols().functions.put(header, function);
    function.setBody(new StatementBinder(context, function).body(definition));
    return function;
  }

  private BoundStatement body(Tree.Definition definition) {
    for (Typed parameter : definition.parameters()) {
      Type type = context.library().type(parameter.type());
      BoundExpression argument =
          new BoundExpression.Local(function.addParameter(parameter.name(), type));
      if (context.names().isShared(parameter)) {
        prologue.add(assign(null, share(parameter, type, true), argument));
      } else {
        context.symbols().variables.put(parameter, argument);
      }
    }
    BoundExpression value = hiddenLocal(new BoundExpression.Zero(function.result()));
    result = value;
    BoundStatement steps = bind(definition.body());
    List<BoundStatement> all = new ArrayList<>(prologue);
    all.add(steps);
    all.addAll(epilogue);
    all.add(new BoundStatement.Return(null, value));
    return new BoundStatement.Block(all);
  }

  private BoundStatement bind(Tree.Step step) {
    Span span = step.span();
    if (step instanceof Tree.Declaration declaration) {
      return declaration(declaration);
    } else if (step instanceof Tree.Assignment assignment) {
      BoundExpression target = expressions.bind(assignment.target());
      return assign(span, target, expressions.bindAs(target.type(), assignment.value()));
    } else if (step instanceof Tree.Call call) {
      return new BoundStatement.Evaluate(span, expressions.bind(call));
    } else if (step instanceof Tree.Print print) {
      BoundExpression value = print.value() == null ? null : expressions.bind(print.value());
      return new BoundStatement.Evaluate(span, context.printer().print(value, print.endsLine()));
    } else if (step instanceof Tree.If branch) {
      BoundExpression condition = expressions.bindCondition(branch.condition());
      BoundStatement then = bind(branch.then());
      BoundStatement otherwise = branch.otherwise() == null ? null : bind(branch.otherwise());
      return new BoundStatement.If(branch.condition().span(), condition, then, otherwise);
    } else if (step instanceof Tree.Loop loop) {
      return loop(loop);
    } else if (step instanceof Tree.Return statement) {
      return setResult(statement);
    } else if (step instanceof Tree.Definition definition) {
      bindDefinition(context, definition);
      return nothing();
    }
    List<BoundStatement> statements = new ArrayList<>();
    for (Tree.Step inner : ((Tree.Block) step).steps()) {
      statements.add(bind(inner));
    }
    return new BoundStatement.Block(statements);
  }

  private BoundStatement declaration(Tree.Declaration declaration) {
    Typed variable = declaration.variable();
    Type type = context.library().type(variable.type());
    BoundExpression value =
        declaration.initializer() == null
            ? new BoundExpression.Zero(type)
            : expressions.bindAs(type, declaration.initializer());
    if (context.names().isShared(variable)) {
      return assign(declaration.span(), share(variable, type, result != null), value);
    }
    Variable local = function.addLocal(variable.name(), type);
    context.symbols().variables.put(variable, new BoundExpression.Local(local));
    return new BoundStatement.Declare(declaration.span(), local, value);
  }

  private BoundExpression share(Typed variable, Type type, boolean ownerCanRecurse) {
    BoundExpression field = context.symbols().addGlobal(variable.name(), type);
    context.symbols().variables.put(variable, field);
    if (ownerCanRecurse) {
      epilogue.add(assign(null, field, hiddenLocal(field)));
    }
    return field;
  }

  private BoundExpression hiddenLocal(BoundExpression initialValue) {
    Variable local = function.addLocal("", initialValue.type());
    prologue.add(new BoundStatement.Declare(null, local, initialValue));
    return new BoundExpression.Local(local);
  }

  private BoundStatement loop(Tree.Loop loop) {
    BoundStatement start = loop.start() == null ? nothing() : bind(loop.start());
    BoundExpression condition = expressions.bindCondition(loop.condition());
    BoundStatement step = loop.step() == null ? null : bind(loop.step());
    Span place = loop.condition().span();
    BoundStatement repeat =
        new BoundStatement.Loop(
            place, new BoundStatement.Label(), condition, bind(loop.body()), step);
    return new BoundStatement.Block(List.of(start, repeat));
  }

  private BoundStatement setResult(Tree.Return statement) {
    if (result == null) {
      context.diagnostics().add(AniMessage.RETURN_OUTSIDE_FUNCTION.at(statement.span()));
    } else if (statement.value() != null) {
      return assign(
          statement.span(), result, expressions.bindAs(function.result(), statement.value()));
    }
    return nothing();
  }

  private static BoundStatement assign(
      @Nullable Span span, BoundExpression target, BoundExpression value) {
    return new BoundStatement.Evaluate(span, new BoundExpression.Assign(target, value));
  }

  private static BoundStatement nothing() {
    return new BoundStatement.Block(List.of());
  }
}
