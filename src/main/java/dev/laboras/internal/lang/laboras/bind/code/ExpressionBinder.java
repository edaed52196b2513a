package dev.laboras.internal.lang.laboras.bind.code;

import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Creation;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Event;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Literal;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Methods;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Operand;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Property;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Static;
import dev.laboras.internal.lang.laboras.bind.code.Meaning.Value;
import dev.laboras.internal.lang.laboras.bind.scope.BindMessage;
import dev.laboras.internal.lang.laboras.bind.scope.Entity;
import dev.laboras.internal.lang.laboras.syntax.Expression;
import dev.laboras.internal.lang.laboras.syntax.UnaryOperator;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.PseudoType;
import dev.laboras.internal.types.Type;
import dev.laboras.internal.types.rules.Argument;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Binds an expression for the place where it stands, handing each kind to the part that knows it.
 */
final class ExpressionBinder implements Expression.Visitor<Meaning> {
  private final Context context;

  ExpressionBinder(Context context) {
    this.context = context;
  }

  Meaning meaning(Expression syntax) {
    return syntax.accept(this);
  }

  /** Binds something that must be a value, of whatever type. */
  Operand operand(Expression syntax) {
    return operand(syntax.accept(this));
  }

  Operand operand(Meaning meaning) {
    Operand operand = meaning instanceof Operand own ? own : read(meaning);
    return operand instanceof Value value && value.type().size() > Type.MAX_SIZE
        ? context.fail(BindMessage.TYPE_LIMIT.at(value.span(), Type.MAX_SIZE))
        : operand;
  }

  private Operand read(Meaning meaning) {
    if (meaning instanceof Property property) {
      return context.members.read(property);
    }
    if (meaning instanceof Creation creation) {
      return context.calls.create(creation);
    }
    if (meaning instanceof Event event) {
      return context.fail(BindMessage.EVENT_AS_VALUE.at(event.span(), event.event().name()));
    }
    Entity entity = ((Static) meaning).entity();
    return entity instanceof Entity.TypeName name && name.type().isError()
        ? Value.error(meaning.span())
        : context.fail(
            BindMessage.NOT_A_VALUE.at(
                meaning.span(), BindMessage.quote(meaning.span()), entity.preferType().kind()));
  }

  /** The meanings of arguments, indices or items. */
  List<Meaning> meanings(List<Expression> list) {
    List<Expression> resolved = Expression.Ambiguous.resolveAll(list, context.names);
    List<Meaning> meanings = new ArrayList<>(resolved.size());
    for (Expression syntax : resolved) {
      meanings.add(syntax.accept(this));
    }
    return meanings;
  }

  List<Operand> operands(List<Meaning> meanings) {
    List<Operand> operands = new ArrayList<>(meanings.size());
    for (Meaning meaning : meanings) {
      operands.add(operand(meaning));
    }
    return operands;
  }

  BoundExpression value(Expression syntax, Type expected) {
    return context.coercion.convert(operand(syntax), expected);
  }

  BoundExpression condition(Expression syntax) {
    Operand condition = operand(syntax);
    Type bool = context.types.of(Primitive.BOOL);
    if (condition.type() == bool
        || context.conversions.automatic(condition.argument(), bool).exists()) {
      return context.coercion.convert(condition, bool);
    }
    BoundExpression truth = context.operators.truth(condition, true);
    if (truth != null) {
      return truth;
    }
    Diagnostic wrong =
        BindMessage.CONDITION_NOT_BOOL.at(syntax.span(), Coercion.describe(condition));
    if (syntax instanceof Expression.Assignment assignment && assignment.operator() == null) {
      wrong = wrong.withHelp("'=' assigns; to compare, write '=='");
    } else if (condition instanceof Methods) {
      wrong = wrong.withHelp("to call it, add ()");
    } else if (condition.type().primitive() != null || condition.type().isReference()) {
      wrong = wrong.withHelp("compare it: != " + (condition.type().isReference() ? "null" : "0"));
    }
    return context.fail(wrong).expression();
  }

  /** Binds an expression whose value nothing reads. */
  BoundExpression effect(Expression syntax) {
    if (syntax instanceof Expression.Assignment assignment) {
      return context.assignments.assign(assignment, false).expression();
    }
    if (syntax instanceof Expression.Unary unary && AssignmentBinder.isStep(unary.operator())) {
      return context.assignments.step(unary, false).expression();
    }
    Operand operand = operand(syntax);
    return operand.type() == PseudoType.NULL
        ? context.coercion.convert(operand, context.types.object())
        : context.coercion.settle(operand).expression();
  }

  @Override
  public Meaning visit(Expression.Name node) {
    return context.names.bind(node, List.of(), node.span());
  }

  @Override
  public Meaning visit(Expression.Member node) {
    return context.members.bind(node, List.of(), node.span(), false);
  }

  @Override
  public Meaning visit(Expression.Generic node) {
    List<Type> arguments = context.file.typeBinder().bindArguments(node.arguments());
    if (arguments.contains(PseudoType.ERROR)) {
      return Value.error(node.span());
    }
    return node.target() instanceof Expression.Member member
        ? context.members.bind(member, arguments, node.span(), true)
        : context.names.bind((Expression.Name) node.target(), arguments, node.span());
  }

  @Override
  public Meaning visit(Expression.Call node) {
    return context.calls.bind(node);
  }

  @Override
  public Meaning visit(Expression.Signature node) {
    return new Static(node.span(), new Entity.TypeName(context.file.typeBinder().bind(node)));
  }

  @Override
  public Meaning visit(Expression.Index node) {
    return context.arrays.index(node);
  }

  @Override
  public Meaning visit(Expression.Parenthesized node) {
    Meaning inner = meaning(node.inner());
    // No type is written in parentheses, so (T())[0] indexes a new object.
    return inner instanceof Creation ? operand(inner) : inner;
  }

  @Override
  public Meaning visit(Expression.Cast node) {
    Type type = context.names.type(node.type());
    return context.coercion.cast(operand(node.operand()), type, node.span());
  }

  @Override
  public Meaning visit(Expression.Unary node) {
    if (AssignmentBinder.isStep(node.operator())) {
      return context.assignments.step(node, true);
    }
    if (node.operator() == UnaryOperator.NEGATE
        && node.operand() instanceof Expression.IntegerLiteral literal) {
      return negative(node.span(), literal);
    }
    return context.operators.unary(node, operand(node.operand()));
  }

  @Override
  public Meaning visit(Expression.Binary node) {
    Operand left = operand(node.left());
    Operand right = operand(node.right());
    return new Value(
        node.span(), context.operators.binary(node.operator(), node.operatorSpan(), left, right));
  }

  @Override
  public Meaning visit(Expression.Assignment node) {
    return context.assignments.assign(node, true);
  }

  @Override
  public Meaning visit(Expression.Conditional node) {
    return new Choices(context).bind(node);
  }

  @Override
  public Meaning visit(Expression.Function node) {
    return context.functions.bindClosure(node, null);
  }

  @Override
  public Meaning visit(Expression.ArrayLiteral node) {
    return new ArrayLiterals(context).bind(node);
  }

  @Override
  public Meaning visit(Expression.IntegerLiteral node) {
    if (node.isLong()) {
      return node.value() >= 0
          ? literal(node.span(), Primitive.INT64, node.value(), true)
          : context.fail(BindMessage.LONG_TOO_LARGE.at(node.span()));
    }
    long value = node.value();
    Primitive type =
        value < 0
            ? Primitive.UINT64
            : value <= Integer.MAX_VALUE
                ? Primitive.INT32
                : value >>> Integer.SIZE == 0 ? Primitive.UINT32 : Primitive.INT64;
    return literal(node.span(), type, value, false);
  }

  private Meaning negative(Span span, Expression.IntegerLiteral digits) {
    long value = -digits.value();
    if (value > 0) {
      return context.fail(BindMessage.LONG_TOO_LARGE.at(span));
    }
    Primitive type =
        value >= Integer.MIN_VALUE && !digits.isLong() ? Primitive.INT32 : Primitive.INT64;
    return literal(span, type, value, digits.isLong());
  }

  private Literal literal(Span span, Primitive type, long value, boolean isLong) {
    return new Literal(span, new Argument.Literal(context.types.of(type), value, isLong));
  }

  @Override
  public Meaning visit(Expression.RealLiteral node) {
    return constant(
        node, context.types.of(node.isFloat() ? Primitive.FLOAT : Primitive.DOUBLE), node.value());
  }

  @Override
  public Meaning visit(Expression.CharLiteral node) {
    return constant(node, context.types.of(Primitive.CHAR), (long) node.value());
  }

  @Override
  public Meaning visit(Expression.StringLiteral node) {
    return constant(node, context.types.string(), node.value());
  }

  @Override
  public Meaning visit(Expression.BooleanLiteral node) {
    return constant(node, context.types.of(Primitive.BOOL), node.value());
  }

  @Override
  public Meaning visit(Expression.NullLiteral node) {
    return constant(node, PseudoType.NULL, null);
  }

  private static Value constant(Expression node, Type type, @Nullable Object value) {
    return new Value(node.span(), new Constant(type, value));
  }

  @Override
  public Meaning visit(Expression.Ambiguous node) {
    return meaning(node.resolve(context.names));
  }

  @Override
  public Meaning visit(Expression.Erroneous node) {
    return Value.error(node.span());
  }
}
