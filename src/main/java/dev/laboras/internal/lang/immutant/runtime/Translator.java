package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.internal.lang.immutant.runtime.Cell.Kind;
import dev.laboras.internal.lang.immutant.runtime.CellAccess.Place;
import dev.laboras.internal.lang.immutant.runtime.Resolver.Local;
import dev.laboras.internal.lang.immutant.syntax.Expression;
import dev.laboras.internal.lang.immutant.syntax.Expression.Name;
import dev.laboras.internal.lang.immutant.syntax.Expression.Operator;
import dev.laboras.internal.lang.immutant.syntax.ImmutantError;
import dev.laboras.internal.lang.immutant.syntax.Statement;
import dev.laboras.internal.lang.immutant.syntax.Statement.Block;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the syntax of one function, or of the top level, into nodes, and lays out its frame. */
final class Translator {
  private final Resolver resolver;
  private final boolean pure;
  private final Set<Local> captures;
  private final Map<Local, Integer> slots = new HashMap<>();
  private Scope scope;
  private int firstFreeSlot;
  private int frameSize;

  /** How many nodes will enclose the one being made. */
  private int depth;

  /** Creates the translator of a program's top level. */
  Translator(Resolver resolver, Globals globals) {
    this(resolver, new Scope(globals), false, Set.of());
  }

  private Translator(Resolver resolver, Scope scope, boolean pure, Set<Local> captures) {
    this.resolver = resolver;
    this.scope = scope;
    this.pure = pure;
    this.captures = captures;
  }

  /** Returns how many slots the nodes made so far need. */
  int frameSize() {
    return frameSize;
  }

  Node statement(Statement statement) {
    if (statement instanceof Statement.Evaluate evaluate) {
      return expression(evaluate.expression());
    } else if (statement instanceof Statement.Variable variable) {
      return variable(variable);
    } else if (statement instanceof Statement.Function function) {
      return function(function);
    } else if (statement instanceof Statement.If branch) {
      Node condition = expression(branch.condition());
      Node then = statement(branch.then());
      Node otherwise = branch.otherwise() == null ? null : statement(branch.otherwise());
      return new Flow.If(branch.span(), condition, then, otherwise);
    } else if (statement instanceof Statement.While loop) {
      return new Flow.While(loop.span(), expression(loop.condition()), statement(loop.body()));
    } else if (statement instanceof Statement.Return exit) {
      return new Flow.Return(exit.span(), returned(exit));
    }
    return block((Block) statement, new ArrayList<>(), false);
  }

  /** {@code last} says that the function ends with this block, which then gives its result. */
  private Node block(Block block, List<Node> steps, boolean last) {
    int outerFreeSlot = firstFreeSlot;
    Scope outerScope = scope;
    scope = scope.inner(resolver.locals(block));
    for (Local local : resolver.locals(block)) {
      if (!slots.containsKey(local)) {
        int slot = allocate(local);
        if (local.inCell) {
          steps.add(new SlotAccess.NewCell(block.span(), slot));
        }
      }
    }
    depth += 2; // The sequence, and the statement that owns it.
    List<Statement> statements = block.statements();
    int end = last ? startOfResult(statements) : statements.size();
    for (Statement statement : statements.subList(0, end)) {
      steps.add(statement(statement));
    }
    if (last) {
      steps.add(result(block.span(), statements.subList(end, statements.size())));
    }
    depth -= 2;
    scope = outerScope;
    firstFreeSlot = outerFreeSlot;
    return steps.size() == 1
        ? steps.get(0)
        : new Flow.Sequence(block.span(), steps.toArray(new Node[0]));
  }

  /** Finds where a function's last statements start: its final one, and the guards before that. */
  private static int startOfResult(List<Statement> statements) {
    int start = Math.max(statements.size() - 1, 0);
    while (start > 0
        && statements.get(start - 1) instanceof Statement.If guard
        && guard.otherwise() == null
        && endsInReturn(guard.then().statements())) {
      start--;
    }
    return start;
  }

  private static boolean endsInReturn(List<Statement> statements) {
    return !statements.isEmpty()
        && statements.get(statements.size() - 1) instanceof Statement.Return;
  }

  /**
   * Translates a function's last statements to an expression, so that {@code if (a) return b;
   * return c;} runs as one choice between two values.
   */
  private Node result(Span span, List<Statement> statements) {
    Statement first = statements.isEmpty() ? null : statements.get(0);
    if (first instanceof Statement.If branch) {
      List<Statement> rest =
          branch.otherwise() == null
              ? statements.subList(1, statements.size())
              : List.of(branch.otherwise());
      Node condition = expression(branch.condition());
      return new Flow.If(
          branch.span(),
          condition,
          block(branch.then(), new ArrayList<>(), true),
          result(span, rest));
    } else if (first instanceof Statement.Return exit) {
      return returned(exit);
    } else if (first instanceof Block block) {
      return block(block, new ArrayList<>(), true);
    }
    Node nothing = new Operands.Literal(span, Values.NULL);
    return first == null
        ? nothing
        : new Flow.Sequence(span, new Node[] {statement(first), nothing});
  }

  private Node returned(Statement.Return exit) {
    return exit.value() == null
        ? new Operands.Literal(exit.span(), Values.NULL)
        : expression(exit.value());
  }

  private Node variable(Statement.Variable variable) {
    Node initializer = variable.initializer() == null ? null : expression(variable.initializer());
    Local local = onStack(variable.name());
    if (local == null) {
      Kind kind = variable.mutable() ? Kind.MUTABLE : Kind.IMMUTABLE;
      return new CellAccess.Declare(place(variable.name()), kind, initializer);
    }
    return initializer == null
        ? new SlotAccess.Clear(variable.span(), slot(local))
        : new SlotAccess.Write(variable.span(), slot(local), initializer);
  }

  private Node function(Statement.Function function) {
    Set<String> names = new HashSet<>();
    for (Name parameter : function.parameters()) {
      if (!names.add(parameter.text())) {
        Span repeated = parameter.span();
        return new Flow.Fail(
            repeated, ImmutantError.ALREADY_DEFINED.at(repeated, parameter.text()));
      }
    }
    Translator inner =
        new Translator(resolver, scope, function.pure(), resolver.captures(function));
    Node body = inner.body(function);
    int[] capturedSlots = new int[inner.captures.size()];
    int count = 0;
    for (Local captured : inner.captures) {
      capturedSlots[count++] = slot(captured);
    }
    Node closure = new Operands.MakeClosure(function, inner.frameSize, body, capturedSlots);
    return new CellAccess.Declare(place(function.name()), Kind.FUNCTION, closure);
  }

  private Node body(Statement.Function function) {
    List<Node> prologue = new ArrayList<>();
    for (Name name : function.parameters()) {
      Local parameter = Objects.requireNonNull(resolver.meaning(name));
      int slot = allocate(parameter);
      if (pure && parameter.inCell) {
        prologue.add(new SlotAccess.MoveToCell(name.span(), slot));
      }
    }
    for (Local captured : captures) {
      allocate(captured);
    }
    return block(function.body(), prologue, true);
  }

  private Node expression(Expression expression) {
    depth++;
    Node node = translate(expression);
    depth--;
    return node;
  }

  private Node translate(Expression expression) {
    Span span = expression.span();
    if (expression instanceof Name name) {
      Local local = onStack(name);
      return local == null
          ? new CellAccess.Read(place(name))
          : new SlotAccess.Read(span, slot(local));
    } else if (expression instanceof Expression.Literal literal) {
      return literal.value() instanceof Double number
          ? new Operands.Constant(span, number)
          : new Operands.Literal(span, literal.value());
    } else if (expression instanceof Expression.Binary binary) {
      return binary(span, binary.operator(), expression(binary.left()), expression(binary.right()));
    } else if (expression instanceof Expression.Assignment assignment) {
      return assignment(assignment);
    } else if (expression instanceof Expression.Call call) {
      return call(call);
    } else if (expression instanceof Expression.Negation negation) {
      return new Arithmetic.Negate(span, expression(negation.operand()));
    } else if (expression instanceof Expression.Not not) {
      return new Condition.Not(span, expression(not.operand()));
    }
    Node inner = translate(((Expression.Group) expression).inner());
    return inner instanceof CellAccess.Read ? new Operands.Copy(span, inner) : inner;
  }

  private static Node binary(Span span, Operator operator, Node left, Node right) {
    return switch (operator) {
      case OR -> new Condition.ShortCircuit(span, left, right, true);
      case AND -> new Condition.ShortCircuit(span, left, right, false);
      case EQUAL -> new Condition.Equality(span, left, right, true);
      case NOT_EQUAL -> new Condition.Equality(span, left, right, false);
      case LESS -> new Condition.Comparison(span, left, right, true, false);
      case LESS_OR_EQUAL -> new Condition.Comparison(span, left, right, true, true);
      case GREATER -> new Condition.Comparison(span, left, right, false, false);
      case GREATER_OR_EQUAL -> new Condition.Comparison(span, left, right, false, true);
      case ADD -> new Add(span, left, right);
      case SUBTRACT -> new Arithmetic.Subtract(span, left, right);
      case MULTIPLY -> new Arithmetic.Multiply(span, left, right);
      case DIVIDE -> new Arithmetic.Divide(span, left, right);
      case REMAINDER -> new Arithmetic.Remainder(span, left, right);
    };
  }

  private Node assignment(Expression.Assignment assignment) {
    Name target = assignment.target();
    Expression value = assignment.value();
    if (assignment.operator() != null) {
      value = new Expression.Binary(assignment.span(), assignment.operator(), target, value);
    }
    Local local = onStack(target);
    return local == null
        ? new CellAccess.Write(place(target), expression(value))
        : new SlotAccess.Write(assignment.span(), slot(local), expression(value));
  }

  private Node call(Expression.Call call) {
    Node callee = expression(call.callee());
    Node[] arguments = new Node[call.arguments().size()];
    int outerFreeSlot = firstFreeSlot;
    int offset = Call.calleeOffset(firstFreeSlot, depth);
    for (int i = 0; i < arguments.length; i++) {
      firstFreeSlot = offset + i; // A call inside this argument must leave the earlier ones alone.
      arguments[i] = expression(call.arguments().get(i));
    }
    firstFreeSlot = outerFreeSlot;
    return new Call(call.span(), callee, arguments, offset, pure);
  }

  /** Returns the local that a name means, unless the variable is in a cell. */
  private @Nullable Local onStack(Name name) {
    Local local = resolver.meaning(name);
    return local == null || local.inCell ? null : local;
  }

  private Place place(Name name) {
    Local local = resolver.meaning(name);
    return local == null
        ? new Place(name.span(), scope, scope.globals().cell(name.text()), -1, pure)
        : new Place(name.span(), scope, null, slot(local), pure && captures.contains(local));
  }

  private int slot(Local local) {
    return Objects.requireNonNull(slots.get(local));
  }

  private int allocate(Local local) {
    slots.put(local, firstFreeSlot);
    frameSize = Math.max(frameSize, firstFreeSlot + 1);
    return firstFreeSlot++;
  }
}
