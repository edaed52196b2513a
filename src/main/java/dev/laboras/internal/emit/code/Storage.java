package dev.laboras.internal.emit.code;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.member.Field;
import dev.laboras.cil.signature.ModifiedType;
import dev.laboras.cil.signature.MultiArrayType;
import dev.laboras.cil.signature.TypeReference;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.Dereference;
import dev.laboras.internal.bound.BoundExpression.Element;
import dev.laboras.internal.bound.BoundExpression.FieldAccess;
import dev.laboras.internal.bound.BoundExpression.GlobalAccess;
import dev.laboras.internal.bound.BoundExpression.Local;
import dev.laboras.internal.bound.BoundExpression.Zero;
import dev.laboras.internal.bound.Global;
import dev.laboras.internal.bound.Variable;
import dev.laboras.internal.emit.symbols.Symbols;
import dev.laboras.internal.types.FieldSymbol;

/** Loads from, stores to and points at variables, globals, fields and elements. */
final class Storage {
  private final Frame frame;
  private final MethodBody body;
  private final Symbols symbols;
  private final int firstParameter;

  Storage(Frame frame) {
    this.frame = frame;
    this.body = frame.body;
    this.symbols = frame.symbols;
    this.firstParameter = frame.routine.closure() == null ? 0 : 1;
  }

  MethodBody load(Variable variable) {
    if (variable.kind() != Variable.Kind.CAPTURE) {
      return access(variable, OpCode.LDLOC, OpCode.LDARG);
    }
    Field capture = requireNonNull(frame.routine.closure()).capture(variable.index());
    return body.add(OpCode.LDARG, 0).add(OpCode.LDFLD, capture);
  }

  MethodBody load(FieldAccess access) {
    BoundExpression receiver = access.receiver();
    if (receiver == null) {
      return access(access.field(), OpCode.LDSFLD);
    }
    // A pointer saves copying the whole value, but would keep a local out of registers.
    if (!(receiver instanceof Local) && receiver.type().isValueType() && hasAddress(receiver)) {
      pushAddress(receiver);
    } else {
      frame.push(receiver);
    }
    return access(access.field(), OpCode.LDFLD);
  }

  MethodBody load(Element element) {
    frame.push(element.array());
    frame.pushAll(element.indices());
    if (element.indices().size() > 1) {
      return body.add(OpCode.CALL, matrix(element).getter());
    }
    frame.addTyped(ValueKind.of(element.type()).loadElement, element.type());
    return body;
  }

  /** Assigns, and leaves the value on the stack if it is {@code kept}. */
  void store(BoundExpression target, BoundExpression value, boolean kept) {
    if (target instanceof Local local) {
      store(local.variable(), value, kept);
      return;
    }
    pushOperands(target);
    frame.push(value);
    int slot = kept ? frame.slots.scratch(target.type()) : -1;
    if (kept) {
      body.add(OpCode.DUP).add(OpCode.STLOC, slot);
    }
    finishStore(target);
    if (kept) {
      body.add(OpCode.LDLOC, slot);
    }
  }

  void store(Variable variable, BoundExpression value, boolean kept) {
    if (!kept && value instanceof Zero && ValueKind.of(value.type()) == ValueKind.STRUCT) {
      access(variable, OpCode.LDLOCA, OpCode.LDARGA)
          .add(OpCode.INITOBJ, symbols.token(value.type()));
      return;
    }
    frame.push(value);
    if (kept) {
      body.add(OpCode.DUP);
    }
    access(variable, OpCode.STLOC, OpCode.STARG);
  }

  private void pushOperands(BoundExpression storage) {
    if (storage instanceof Element element) {
      frame.pushExact(element.array());
      frame.pushAll(element.indices());
    } else if (storage instanceof Dereference pointed) {
      frame.push(pointed.pointer());
    } else if (storage instanceof FieldAccess access && access.receiver() != null) {
      if (access.receiver().type().isValueType()) {
        pushAddress(access.receiver());
      } else {
        frame.push(access.receiver());
      }
    }
  }

  private void finishStore(BoundExpression target) {
    if (target instanceof GlobalAccess access) {
      body.add(OpCode.STSFLD, symbols.global(access.global()));
    } else if (target instanceof FieldAccess access) {
      access(access.field(), access.receiver() == null ? OpCode.STSFLD : OpCode.STFLD);
    } else if (!(target instanceof Element element)) {
      frame.addTyped(ValueKind.of(target.type()).storeIndirect, target.type());
    } else if (element.indices().size() > 1) {
      body.add(OpCode.CALL, matrix(element).setter());
    } else {
      frame.addTyped(ValueKind.of(target.type()).storeElement, target.type());
    }
  }

  /** Pushes a pointer to storage that may be changed, and else to a copy of the value. */
  void pushAddress(BoundExpression value) {
    if (!hasAddress(value)) {
      pushAddressOfCopy(value);
      return;
    }
    pushOperands(value);
    if (value instanceof Local local) {
      access(local.variable(), OpCode.LDLOCA, OpCode.LDARGA);
    } else if (value instanceof GlobalAccess access) {
      body.add(OpCode.LDSFLDA, symbols.global(access.global()));
    } else if (value instanceof FieldAccess access) {
      body.add(
          access.receiver() == null ? OpCode.LDSFLDA : OpCode.LDFLDA,
          symbols.field(access.field()));
    } else if (value instanceof Element element) {
      if (element.indices().size() > 1) {
        body.add(OpCode.CALL, matrix(element).address());
      } else {
        body.add(OpCode.LDELEMA, symbols.token(element.type()));
      }
    }
  }

  private void pushAddressOfCopy(BoundExpression value) {
    frame.push(value);
    int slot = frame.slots.copy(value.type());
    body.add(OpCode.STLOC, slot).add(OpCode.LDLOCA, slot);
  }

  boolean hasAddress(BoundExpression value) {
    if (value instanceof Local local) {
      return local.variable().kind() != Variable.Kind.CAPTURE;
    }
    if (value instanceof GlobalAccess access) {
      Global global = access.global();
      return !global.isInitOnly() || global.unit().initializer() == frame.routine.function();
    }
    if (value instanceof FieldAccess access) {
      return !access.field().isReadOnly();
    }
    return value instanceof Element || value instanceof Dereference;
  }

  private MethodBody access(Variable variable, OpCode ofLocal, OpCode ofParameter) {
    return variable.kind() == Variable.Kind.PARAMETER
        ? body.add(ofParameter, firstParameter + variable.index())
        : body.add(ofLocal, frame.slots.of(variable));
  }

  private MethodBody access(FieldSymbol symbol, OpCode opCode) {
    Field field = symbols.field(symbol);
    if (field.type() instanceof ModifiedType modified
        && modified.modifier() instanceof TypeReference modifier
        && modifier.is("System.Runtime.CompilerServices", "IsVolatile")) {
      body.add(OpCode.VOLATILE);
    }
    return body.add(opCode, field);
  }

  private Matrix matrix(Element element) {
    return new Matrix((MultiArrayType) symbols.type(element.array().type()));
  }
}
