package dev.laboras.internal.emit.code;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.Label;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.internal.bound.BinaryOperation;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.AddressOf;
import dev.laboras.internal.bound.BoundExpression.Assign;
import dev.laboras.internal.bound.BoundExpression.Binary;
import dev.laboras.internal.bound.BoundExpression.Call;
import dev.laboras.internal.bound.BoundExpression.Closure;
import dev.laboras.internal.bound.BoundExpression.Concat;
import dev.laboras.internal.bound.BoundExpression.Conditional;
import dev.laboras.internal.bound.BoundExpression.Constant;
import dev.laboras.internal.bound.BoundExpression.Convert;
import dev.laboras.internal.bound.BoundExpression.Dereference;
import dev.laboras.internal.bound.BoundExpression.Element;
import dev.laboras.internal.bound.BoundExpression.FieldAccess;
import dev.laboras.internal.bound.BoundExpression.FunctionValue;
import dev.laboras.internal.bound.BoundExpression.GlobalAccess;
import dev.laboras.internal.bound.BoundExpression.Length;
import dev.laboras.internal.bound.BoundExpression.Local;
import dev.laboras.internal.bound.BoundExpression.New;
import dev.laboras.internal.bound.BoundExpression.NewArray;
import dev.laboras.internal.bound.BoundExpression.NewDelegate;
import dev.laboras.internal.bound.BoundExpression.Self;
import dev.laboras.internal.bound.BoundExpression.Sequence;
import dev.laboras.internal.bound.BoundExpression.Unary;
import dev.laboras.internal.bound.BoundExpression.Zero;
import dev.laboras.internal.bound.UnaryOperation;
import dev.laboras.internal.emit.symbols.ClosureClass;
import dev.laboras.internal.emit.symbols.Symbols;
import dev.laboras.internal.types.Primitive;
import dev.laboras.internal.types.Type;
import java.util.List;

/** Writes each kind of expression, leaving its value on the stack. A visit returns the body. */
final class Expressions implements BoundExpression.Visitor<MethodBody> {
  private final Frame frame;
  private final MethodBody body;
  private final Symbols symbols;

  Expressions(Frame frame) {
    this.frame = frame;
    this.body = frame.body;
    this.symbols = frame.symbols;
  }

  /** Evaluates an expression for its effects alone. */
  void discard(BoundExpression expression) {
    if (expression instanceof Assign assign) {
      frame.storage.store(assign.target(), assign.value(), false);
    } else if (expression instanceof Sequence sequence) {
      discardAll(sequence.effects());
      discard(sequence.value());
    } else if (!(expression instanceof Local || expression instanceof Constant)) {
      frame.push(expression);
      if (!expression.type().isVoid()) {
        body.add(OpCode.POP);
      }
    }
  }

  void discardAll(List<BoundExpression> effects) {
    for (int i = 0; i < effects.size(); i++) {
      discard(effects.get(i));
    }
  }

  @Override
  public MethodBody visit(Constant constant) {
    Object value = constant.value();
    if (value == null) {
      return body.add(OpCode.LDNULL);
    }
    return body.add(
        value instanceof String text
            ? Instruction.ldstr(text)
            : ValueKind.load(requireNonNull(constant.type().storage()), value));
  }

  @Override
  public MethodBody visit(Zero zero) {
    Type type = zero.type();
    Primitive storage = type.storage();
    if (storage != null) {
      return body.add(ValueKind.load(storage, 0L));
    }
    if (!type.isValueType()) {
      return body.add(OpCode.LDNULL);
    }
    int slot = frame.slots.scratch(type);
    return body.add(OpCode.LDLOCA, slot)
        .add(OpCode.INITOBJ, symbols.token(type))
        .add(OpCode.LDLOC, slot);
  }

  @Override
  public MethodBody visit(Local local) {
    return frame.storage.load(local.variable());
  }

  @Override
  public MethodBody visit(GlobalAccess access) {
    return body.add(OpCode.LDSFLD, symbols.global(access.global()));
  }

  @Override
  public MethodBody visit(FieldAccess access) {
    return frame.storage.load(access);
  }

  @Override
  public MethodBody visit(Element element) {
    return frame.storage.load(element);
  }

  @Override
  public MethodBody visit(Length length) {
    frame.push(length.array());
    return body.add(OpCode.LDLEN).add(OpCode.CONV_I4);
  }

  @Override
  public MethodBody visit(AddressOf address) {
    frame.storage.pushAddress(address.operand());
    return body;
  }

  @Override
  public MethodBody visit(Dereference pointed) {
    frame.push(pointed.pointer());
    frame.addTyped(ValueKind.of(pointed.type()).loadIndirect, pointed.type());
    return body;
  }

  @Override
  public MethodBody visit(Assign assign) {
    frame.storage.store(assign.target(), assign.value(), true);
    return body;
  }

  @Override
  public MethodBody visit(Unary unary) {
    if (unary.operation() == UnaryOperation.NOT) {
      frame.conditions.push(unary.operand(), false);
      return body;
    }
    frame.push(unary.operand());
    return body.add(unary.operation() == UnaryOperation.NEGATE ? OpCode.NEG : OpCode.NOT);
  }

  @Override
  public MethodBody visit(Binary binary) {
    BinaryOperation operation = binary.operation();
    if (operation.isComparison() || operation.shortCircuits()) {
      frame.conditions.push(binary, true);
      return body;
    }
    Primitive operands = requireNonNull(binary.left().type().storage());
    binary.left().accept(this);
    binary.right().accept(this);
    if (operation.isShift()) {
      body.add(Instruction.ldc(operands.bits() - 1)).add(OpCode.AND);
    }
    return body.add(arithmetic(operation, operands.isSigned()));
  }

  private static OpCode arithmetic(BinaryOperation operation, boolean signed) {
    return switch (operation) {
      case ADD -> OpCode.ADD;
      case SUBTRACT -> OpCode.SUB;
      case MULTIPLY -> OpCode.MUL;
      case DIVIDE -> signed ? OpCode.DIV : OpCode.DIV_UN;
      case REMAINDER -> signed ? OpCode.REM : OpCode.REM_UN;
      case AND -> OpCode.AND;
      case OR -> OpCode.OR;
      case XOR -> OpCode.XOR;
      case SHIFT_LEFT -> OpCode.SHL;
      case SHIFT_RIGHT -> signed ? OpCode.SHR : OpCode.SHR_UN;
      default -> throw new IllegalArgumentException(operation + " is a condition");
    };
  }

  @Override
  public MethodBody visit(Concat concat) {
    new Concatenation(frame).push(concat);
    return body;
  }

  @Override
  public MethodBody visit(Conditional conditional) {
    Label otherwise = new Label();
    Label end = new Label();
    frame.conditions.branch(conditional.condition(), false, otherwise);
    frame.pushExact(conditional.then());
    body.add(OpCode.BR, end).add(otherwise);
    frame.pushExact(conditional.otherwise());
    return body.add(end);
  }

  @Override
  public MethodBody visit(Sequence sequence) {
    discardAll(sequence.effects());
    return sequence.value().accept(this);
  }

  @Override
  public MethodBody visit(Convert convert) {
    Type from = convert.operand().type();
    Type to = convert.type();
    frame.push(convert.operand());
    return switch (convert.kind()) {
      case NUMERIC -> {
        ValueKind.convert(body, requireNonNull(from.storage()), requireNonNull(to.storage()));
        yield body;
      }
      case UPCAST -> body;
      case DOWNCAST -> body.add(OpCode.CASTCLASS, symbols.token(to));
      case TRY_CAST -> body.add(OpCode.ISINST, symbols.token(to));
      case BOX -> body.add(OpCode.BOX, symbols.token(from));
      case UNBOX -> body.add(OpCode.UNBOX_ANY, symbols.token(to));
    };
  }

  @Override
  public MethodBody visit(Call call) {
    return frame.calls.call(call);
  }

  @Override
  public MethodBody visit(New creation) {
    frame.pushAll(creation.arguments());
    return body.add(OpCode.NEWOBJ, symbols.method(creation.constructor()));
  }

  @Override
  public MethodBody visit(NewArray array) {
    new ArrayCreation(frame, array).push();
    return body;
  }

  @Override
  public MethodBody visit(Closure closure) {
    ClosureClass type = frame.family.addClosure(closure.function(), closure.type());
    frame.pushAll(closure.captured());
    return body.add(type.creation());
  }

  @Override
  public MethodBody visit(Self self) {
    return body.add(OpCode.LDARG, 0);
  }

  @Override
  public MethodBody visit(FunctionValue value) {
    return body.add(symbols.family(value.function()).value(value.type()).creation());
  }

  @Override
  public MethodBody visit(NewDelegate delegate) {
    return frame.calls.newDelegate(delegate);
  }
}
