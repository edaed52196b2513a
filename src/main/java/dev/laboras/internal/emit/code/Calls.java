package dev.laboras.internal.emit.code;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.member.Method;
import dev.laboras.internal.bound.BoundExpression;
import dev.laboras.internal.bound.BoundExpression.AddressOf;
import dev.laboras.internal.bound.BoundExpression.Call;
import dev.laboras.internal.bound.BoundExpression.Convert;
import dev.laboras.internal.bound.BoundExpression.NewDelegate;
import dev.laboras.internal.bound.BoundExpression.Self;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.emit.symbols.Framework;
import dev.laboras.internal.emit.symbols.Functor;
import dev.laboras.internal.emit.symbols.Routine;
import dev.laboras.internal.emit.symbols.Symbols;
import dev.laboras.internal.types.ByRefType;
import dev.laboras.internal.types.Callable;
import dev.laboras.internal.types.FunctionType;
import dev.laboras.internal.types.MethodSymbol;
import dev.laboras.internal.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes calls, and the delegates that stand for them. */
final class Calls {
  private final Frame frame;
  private final MethodBody body;
  private final Symbols symbols;

  Calls(Frame frame) {
    this.frame = frame;
    this.body = frame.body;
    this.symbols = frame.symbols;
  }

  MethodBody call(Call call) {
    if (call.callee() instanceof Function function) {
      frame.pushAll(call.arguments());
      return body.add(OpCode.CALL, symbols.family(function).head().method());
    }
    if (call.callee() instanceof FunctionType type) {
      return invoke(type, requireNonNull(call.receiver()), call.arguments());
    }
    MethodSymbol method = (MethodSymbol) call.callee();
    BoundExpression receiver = call.receiver();
    if (receiver != null && receiver.type() instanceof ByRefType pointer) {
      return callOnValue(method, pointer.element(), receiver, call.arguments());
    }
    if (receiver != null) {
      frame.push(receiver);
    }
    frame.pushAll(call.arguments());
    Method callee = symbols.method(method);
    if (mayCallBack(method)) {
      noteCallOut(method, callee);
    }
    return body.add(receiver == null ? OpCode.CALL : OpCode.CALLVIRT, callee);
  }

  private MethodBody invoke(
      FunctionType type, BoundExpression function, List<BoundExpression> arguments) {
    frame.push(function);
    frame.pushAll(arguments);
    if (function instanceof Self) {
      return body.add(OpCode.CALL, frame.routine.method());
    }
    Method invoke = symbols.invoke(type);
    if (type.isDelegate()) {
      noteCallOut(type, invoke);
    }
    return body.add(OpCode.CALLVIRT, invoke);
  }

  private MethodBody callOnValue(
      MethodSymbol method, Type type, BoundExpression pointer, List<BoundExpression> arguments) {
    // No method changes a number, and a local whose address is never taken can live in a register.
    if (pointer instanceof AddressOf address
        && (type.storage() != null || !frame.storage.hasAddress(address.operand()))
        && !(method.result() instanceof ByRefType)) {
      frame.push(address.operand());
      int slot = frame.slots.borrow(type);
      body.add(OpCode.STLOC, slot).add(OpCode.LDLOCA, slot);
      callThroughPointer(method, type, arguments);
      frame.slots.giveBack(type, slot);
      return body;
    }
    frame.push(pointer);
    return callThroughPointer(method, type, arguments);
  }

  private MethodBody callThroughPointer(
      MethodSymbol method, Type type, List<BoundExpression> arguments) {
    boolean own = method.declaringType() == type;
    if (!own && !method.definition().isVirtual()) {
      frame.addTyped(ValueKind.of(type).loadIndirect, type);
      body.add(OpCode.BOX, symbols.token(type));
    }
    frame.pushAll(arguments);
    if (own || !method.definition().isVirtual()) {
      return body.add(OpCode.CALL, symbols.method(method));
    }
    return body.add(OpCode.CONSTRAINED, symbols.token(type))
        .add(OpCode.CALLVIRT, symbols.method(method));
  }

  /**
   * Whether a library's method runs a delegate, or is handed a function that it may end by calling.
   */
  private static boolean mayCallBack(MethodSymbol method) {
    List<Type> parameters = method.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i) instanceof FunctionType) {
        return true;
      }
    }
    return method.name().equals(Functor.INVOKE) && method.declaringType().isDelegate();
  }

  private void noteCallOut(Callable callee, Method method) {
    if (callee.result() == frame.routine.function().result()) {
      frame.routine.noteCallOut(method);
    }
  }

  MethodBody newDelegate(NewDelegate delegate) {
    BoundExpression receiver = delegate.receiver();
    if (receiver == null) {
      body.add(OpCode.LDNULL);
    } else {
      frame.push(receiver);
    }
    if (delegate.target() instanceof Function function) {
      Routine target = symbols.family(function).head();
      target.noteEscape();
      body.add(OpCode.LDFTN, target.method());
    } else if (delegate.target() instanceof FunctionType type) {
      body.add(OpCode.DUP).add(OpCode.LDVIRTFTN, symbols.invoke(type));
    } else {
      pushCodePointer((MethodSymbol) delegate.target(), receiver);
    }
    return body.add(OpCode.NEWOBJ, Framework.delegateConstructor(symbols.type(delegate.type())));
  }

  private void pushCodePointer(MethodSymbol method, @Nullable BoundExpression receiver) {
    if (receiver == null
        || !method.definition().isVirtual()
        || method.declaringType().isValueType()) {
      body.add(OpCode.LDFTN, symbols.method(method));
      return;
    }
    if (receiver instanceof Convert convert && convert.kind() == Convert.Kind.BOX) {
      // Mono's verifier looks up a virtual method only on what it knows as a class.
      body.add(OpCode.CASTCLASS, symbols.token(method.declaringType()));
    }
    body.add(OpCode.DUP).add(OpCode.LDVIRTFTN, symbols.method(method));
  }
}
