package dev.laboras.internal.emit.code;

import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.code.OperandKind;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Assign;
import dev.laboras.internal.bound.BoundExpression.Closure;
import dev.laboras.internal.bound.BoundExpression.Convert;
import dev.laboras.internal.bound.BoundExpression.Self;
import dev.laboras.internal.bound.BoundExpression.Sequence;
import dev.laboras.internal.emit.symbols.Family;
import dev.laboras.internal.emit.symbols.Routine;
import dev.laboras.internal.emit.symbols.Symbols;
import dev.laboras.internal.types.Type;
import java.util.List;

/** The function whose code is being written, and the writers that share the work. */
final class Frame {
  final Symbols symbols;
  final Routine routine;
  final Family family;
  final MethodBody body = new MethodBody();
  final Slots slots;
  final Expressions expressions;
  final Conditions conditions;
  final Storage storage;
  final Calls calls;

  Frame(Symbols symbols, Family family, Routine routine) {
    this.symbols = symbols;
    this.routine = routine;
    this.family = family;
    this.slots = new Slots(symbols, body, routine.function().localCount());
    this.expressions = new Expressions(this);
    this.conditions = new Conditions(this);
    this.storage = new Storage(this);
    this.calls = new Calls(this);
  }

  /** Leaves the expression's value on the stack, unless it is void. */
  void push(BoundExpression expression) {
    expression.accept(expressions);
  }

  void pushAll(List<BoundExpression> values) {
    for (int i = 0; i < values.size(); i++) {
      values.get(i).accept(expressions);
    }
  }

  /**
   * Pushes a value that a verifier will take to have exactly its static type. Left alone, it keeps
   * the type that a reference had before an upcast, and may merge two of those into too wide a one.
   */
  void pushExact(BoundExpression expression) {
    push(expression);
    if (seemsNarrower(expression)) {
      int slot = slots.scratch(expression.type());
      body.add(OpCode.STLOC, slot).add(OpCode.LDLOC, slot);
    }
  }

  private static boolean seemsNarrower(BoundExpression expression) {
    if (expression instanceof Sequence sequence) {
      return seemsNarrower(sequence.value());
    }
    if (expression instanceof Assign assign) {
      return seemsNarrower(assign.value());
    }
    if (expression instanceof Convert convert) {
      return convert.kind() == Convert.Kind.UPCAST || convert.kind() == Convert.Kind.BOX;
    }
    return expression instanceof Closure || expression instanceof Self;
  }

  /** Adds an instruction of a {@link ValueKind} row for values of this type. */
  void addTyped(OpCode opCode, Type type) {
    if (opCode.operandKind() == OperandKind.TYPE) {
      body.add(opCode, symbols.token(type));
    } else {
      body.add(opCode);
    }
  }
}
