package dev.laboras.internal.emit.symbols;

import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.TypeSignature;
import dev.laboras.internal.types.FunctionType;
import dev.laboras.internal.types.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Lets C# pass a lambda to a library's function. A lambda converts to a delegate type but no
 * further, so the function gets an overload that takes delegates where it takes functions.
 */
public final class DelegateOverloads {
  private DelegateOverloads() {}

  /** Adds the overload of a static function, if it needs one. */
  public static void add(Symbols symbols, Routine routine) {
    MethodDefinition method = routine.method();
    if (!method.isPublic()) {
      return;
    }
    MethodBody body = new MethodBody();
    List<TypeSignature> parameters = new ArrayList<>();
    for (Type parameter : routine.function().parameters()) {
      body.add(OpCode.LDARG, parameters.size());
      if (parameter instanceof FunctionType type && !type.isDelegate()) {
        Functor functor = symbols.functor(type);
        parameters.add(functor.delegate());
        body.add(OpCode.CALL, functor.fromDelegate());
      } else {
        parameters.add(symbols.type(parameter));
      }
    }
    if (parameters.equals(method.signature().parameters())) {
      return;
    }
    MethodSignature signature =
        new MethodSignature(false, method.signature().returnType(), parameters);
    MethodDefinition overload =
        Members.addMethod(method.declaringType(), method.name(), method.flags(), signature);
    overload.setBody(body.add(OpCode.CALL, method).add(OpCode.RET));
    routine.nameParameters(overload);
    overload.customAttributes().add(symbols.framework().compilerGenerated());
  }
}
