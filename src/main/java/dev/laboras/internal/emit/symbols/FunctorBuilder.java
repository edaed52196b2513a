package dev.laboras.internal.emit.symbols;

import dev.laboras.cil.FieldDefinition;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ParameterDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.code.Label;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.flags.FieldFlags;
import dev.laboras.cil.flags.MethodFlags;
import dev.laboras.cil.flags.MethodImplFlags;
import dev.laboras.cil.flags.TypeFlags;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.member.MethodReference;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.TypeSignature;
import dev.laboras.internal.emit.optimize.TailCalls;
import dev.laboras.internal.types.FunctionType;
import java.util.List;
import java.util.Map;

/**
 * Defines the class of a function type. In C#:
 *
 * <pre>
 * public abstract class Function_Int32_String {
 *   public delegate int Delegate(string arg1);
 *   protected Function_Int32_String() {}
 *   public abstract int Invoke(string arg1);
 *   public Delegate AsDelegate() => Invoke;
 *   public static implicit operator Function_Int32_String(Delegate function) ...
 *   public static implicit operator Function_Int32_String(Func&lt;string, int&gt; function) ...
 * }
 * </pre>
 */
final class FunctorBuilder {
  private final Framework framework;
  private final FunctionType function;
  private final MethodSignature signature;
  private final TypeDefinition type;
  private final TypeDefinition delegate;

  FunctorBuilder(
      Framework framework, FunctionType function, String name, MethodSignature signature) {
    this.framework = framework;
    this.function = function;
    this.signature = signature;
    type =
        new TypeDefinition(
            FunctionType.NAMESPACE,
            name,
            TypeFlags.PUBLIC | TypeFlags.ABSTRACT,
            framework.object());
    int flags = TypeFlags.NESTED_PUBLIC | TypeFlags.SEALED;
    delegate =
        new TypeDefinition(
            "", FunctionType.DELEGATE_NAME, flags, framework.system("MulticastDelegate"));
    type.nestedTypes().add(delegate);
  }

  Functor build() {
    Method base = new MethodReference(framework.object(), ".ctor", Members.NO_ARGUMENTS);
    Method constructor = Members.addConstructor(type, MethodFlags.FAMILY, base, List.of());
    Method invoke = addInvoke(type, MethodFlags.NEW_SLOT | MethodFlags.ABSTRACT);

    MethodDefinition newDelegate =
        Members.addMethod(
            delegate,
            ".ctor",
            MethodFlags.PUBLIC | Members.CONSTRUCTOR,
            Framework.delegateConstructor(delegate).signature());
    newDelegate.setImplFlags(MethodImplFlags.RUNTIME);
    MethodDefinition delegateInvoke = addInvoke(delegate, MethodFlags.NEW_SLOT);
    delegateInvoke.setImplFlags(MethodImplFlags.RUNTIME);

    int flags = MethodFlags.PUBLIC | MethodFlags.HIDE_BY_SIG;
    Members.begin(
            Members.addMethod(type, "AsDelegate", flags, MethodSignature.ofInstance(delegate)))
        .add(OpCode.LDARG, 0)
        .add(OpCode.DUP)
        .add(OpCode.LDVIRTFTN, invoke)
        .add(OpCode.NEWOBJ, newDelegate)
        .add(OpCode.RET);

    Method wrap = addWrapper(constructor, delegateInvoke);
    MethodDefinition fromDelegate = addConversion(delegate);
    fromDelegate.body().add(OpCode.NEWOBJ, wrap).add(OpCode.RET);
    Method standard = framework.standardInvoke(signature);
    if (standard != null) {
      addConversion(standard.declaringType())
          .body()
          .add(OpCode.DUP)
          .add(OpCode.LDVIRTFTN, standard)
          .add(OpCode.NEWOBJ, newDelegate)
          .add(OpCode.NEWOBJ, wrap)
          .add(OpCode.RET);
    }
    return new Functor(function, constructor, invoke, delegateInvoke, fromDelegate);
  }

  private MethodDefinition addInvoke(TypeDefinition owner, int flags) {
    MethodDefinition invoke =
        Members.addMethod(owner, Functor.INVOKE, Members.PUBLIC_VIRTUAL | flags, signature);
    for (ParameterDefinition parameter : invoke.parameters()) {
      parameter.setName("arg" + (parameter.index() + 1));
    }
    return invoke;
  }

  /** Adds the subclass that calls a delegate, and returns its constructor. */
  private Method addWrapper(Method base, Method delegateInvoke) {
    TypeDefinition wrapper =
        new TypeDefinition("", "Wrapper", TypeFlags.NESTED_PRIVATE | TypeFlags.SEALED, type);
    type.nestedTypes().add(wrapper);
    FieldDefinition target =
        Members.addField(wrapper, "target", FieldFlags.PRIVATE | FieldFlags.INIT_ONLY, delegate);
    Method constructor =
        Members.addConstructor(wrapper, MethodFlags.ASSEMBLY, base, List.of(target));
    MethodBody body =
        Members.begin(addInvoke(wrapper, 0)).add(OpCode.LDARG, 0).add(OpCode.LDFLD, target);
    Members.loadArguments(body, 1, signature.parameters().size())
        .add(OpCode.CALLVIRT, delegateInvoke)
        .add(OpCode.RET);
    TailCalls.replace(body, Map.of(delegateInvoke, TailCalls.sequence(delegateInvoke)));
    return constructor;
  }

  /**
   * Adds a conversion whose code returns null for null, and goes on with the operand on the stack.
   */
  private MethodDefinition addConversion(TypeSignature from) {
    int flags =
        MethodFlags.PUBLIC
            | MethodFlags.STATIC
            | MethodFlags.HIDE_BY_SIG
            | MethodFlags.SPECIAL_NAME;
    MethodDefinition conversion =
        Members.addMethod(type, Functor.CONVERSION, flags, MethodSignature.ofStatic(type, from));
    conversion.parameters().get(0).setName("function");
    Label present = new Label();
    Members.begin(conversion)
        .add(OpCode.LDARG, 0)
        .add(OpCode.BRTRUE, present)
        .add(OpCode.LDNULL)
        .add(OpCode.RET)
        .add(present)
        .add(OpCode.LDARG, 0);
    return conversion;
  }
}
