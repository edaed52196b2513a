package dev.laboras.internal.emit.symbols;

import dev.laboras.cil.member.Method;
import dev.laboras.cil.member.MethodReference;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.TypeReference;
import dev.laboras.cil.signature.TypeSignature;
import dev.laboras.internal.types.FunctionType;

/**
 * The class of a function type, of this assembly or of another, and the members that code needs.
 */
public final class Functor {
  public static final String INVOKE = "Invoke";
  static final String CONVERSION = "op_Implicit";

  private final FunctionType function;
  private final TypeSignature type;
  private final TypeSignature delegate;
  private final Method constructor;
  private final Method invoke;
  private final Method delegateInvoke;
  private final Method fromDelegate;

  Functor(
      FunctionType function,
      Method constructor,
      Method invoke,
      Method delegateInvoke,
      Method fromDelegate) {
    this.function = function;
    this.type = invoke.declaringType();
    this.delegate = delegateInvoke.declaringType();
    this.constructor = constructor;
    this.invoke = invoke;
    this.delegateInvoke = delegateInvoke;
    this.fromDelegate = fromDelegate;
  }

  /** Names the members of a referenced assembly's functor. */
  static Functor imported(FunctionType function, TypeReference type, MethodSignature invoke) {
    TypeReference delegate = TypeReference.ofClass(type, "", FunctionType.DELEGATE_NAME);
    return new Functor(
        function,
        new MethodReference(type, ".ctor", Members.NO_ARGUMENTS),
        new MethodReference(type, INVOKE, invoke),
        new MethodReference(delegate, INVOKE, invoke),
        new MethodReference(type, CONVERSION, MethodSignature.ofStatic(type, delegate)));
  }

  public FunctionType function() {
    return function;
  }

  public boolean isImported() {
    return function.imported() != null;
  }

  TypeSignature type() {
    return type;
  }

  TypeSignature delegate() {
    return delegate;
  }

  Method constructor() {
    return constructor;
  }

  public Method invoke() {
    return invoke;
  }

  Method delegateInvoke() {
    return delegateInvoke;
  }

  /** The static conversion from the nested delegate type. */
  Method fromDelegate() {
    return fromDelegate;
  }
}
