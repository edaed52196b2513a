package dev.laboras.internal.emit.symbols;

import dev.laboras.cil.FieldDefinition;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.error.FormatLimitException;
import dev.laboras.cil.flags.MethodFlags;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.cil.signature.TypeSignature;
import java.util.ArrayList;
import java.util.List;

/** Adds the kinds of member that the classes we make have in common. */
public final class Members {
  static final int CONSTRUCTOR =
      MethodFlags.HIDE_BY_SIG | MethodFlags.SPECIAL_NAME | MethodFlags.RT_SPECIAL_NAME;
  static final int TYPE_INITIALIZER = CONSTRUCTOR | MethodFlags.PRIVATE | MethodFlags.STATIC;
  static final int PUBLIC_VIRTUAL =
      MethodFlags.PUBLIC | MethodFlags.VIRTUAL | MethodFlags.HIDE_BY_SIG;
  static final MethodSignature NO_ARGUMENTS = MethodSignature.ofInstance(PrimitiveType.VOID);

  private Members() {}

  public static MethodDefinition addMethod(
      TypeDefinition owner, String name, int flags, MethodSignature signature) {
    checkParameters(signature);
    MethodDefinition method = new MethodDefinition(name, flags, signature);
    owner.methods().add(method);
    return method;
  }

  /** An instruction could not even name a parameter past the limit. */
  private static void checkParameters(MethodSignature signature) {
    if (signature.argumentCount() > FormatLimitException.Limit.PARAMETERS.maximum()) {
      throw new FormatLimitException(FormatLimitException.Limit.PARAMETERS, null);
    }
  }

  public static int addLocal(MethodBody body, TypeSignature type) {
    if (body.locals().size() == FormatLimitException.Limit.LOCALS.maximum()) {
      throw new FormatLimitException(FormatLimitException.Limit.LOCALS, null);
    }
    return body.addLocal(type);
  }

  /** Gives the method an empty body, and returns that. */
  public static MethodBody begin(MethodDefinition method) {
    MethodBody body = new MethodBody();
    method.setBody(body);
    return body;
  }

  /** Adds a constructor that calls {@code base} and stores each argument in its field. */
  static MethodDefinition addConstructor(
      TypeDefinition owner, int access, Method base, List<FieldDefinition> fields) {
    List<TypeSignature> parameters = new ArrayList<>(fields.size());
    for (FieldDefinition field : fields) {
      parameters.add(field.type());
    }
    MethodSignature signature = new MethodSignature(true, PrimitiveType.VOID, parameters);
    MethodDefinition constructor = addMethod(owner, ".ctor", access | CONSTRUCTOR, signature);
    MethodBody body = begin(constructor).add(OpCode.LDARG, 0).add(OpCode.CALL, base);
    for (int i = 0; i < fields.size(); i++) {
      body.add(OpCode.LDARG, 0).add(OpCode.LDARG, i + 1).add(OpCode.STFLD, fields.get(i));
    }
    body.add(OpCode.RET);
    return constructor;
  }

  static FieldDefinition addField(
      TypeDefinition owner, String name, int flags, TypeSignature type) {
    FieldDefinition field = new FieldDefinition(name, flags, type);
    owner.fields().add(field);
    return field;
  }

  public static MethodBody loadArguments(MethodBody body, int first, int count) {
    for (int i = 0; i < count; i++) {
      body.add(OpCode.LDARG, first + i);
    }
    return body;
  }
}
