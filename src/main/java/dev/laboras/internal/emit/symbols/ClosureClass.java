package dev.laboras.internal.emit.symbols;

import dev.laboras.cil.FieldDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.flags.FieldFlags;
import dev.laboras.cil.flags.MethodFlags;
import dev.laboras.cil.flags.TypeFlags;
import dev.laboras.cil.member.Field;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.Variable;
import dev.laboras.internal.types.FunctionType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A sealed subclass of a functor, with a field for each capture and the code in {@code Invoke}. */
public final class ClosureClass {
  private final Functor functor;
  private final List<FieldDefinition> captures = new ArrayList<>();
  private final Instruction creation;
  private final Routine routine;

  ClosureClass(Symbols symbols, String name, int visibility, Function function, FunctionType type) {
    functor = symbols.functor(type);
    int flags = visibility | TypeFlags.SEALED | TypeFlags.BEFORE_FIELD_INIT;
    TypeDefinition definition = new TypeDefinition("", name, flags, functor.type());
    Set<String> names = new HashSet<>();
    for (Variable capture : function.captures()) {
      String field =
          names.add(capture.name()) ? capture.name() : capture.name() + "<" + capture.index() + ">";
      captures.add(
          Members.addField(
              definition,
              field,
              FieldFlags.PRIVATE | FieldFlags.INIT_ONLY,
              symbols.type(capture.type())));
    }
    Method constructor =
        Members.addConstructor(definition, MethodFlags.ASSEMBLY, functor.constructor(), captures);
    creation =
        captures.isEmpty()
            ? Instruction.of(OpCode.LDSFLD, addSingleton(definition, constructor))
            : Instruction.of(OpCode.NEWOBJ, constructor);
    MethodSignature signature = functor.invoke().signature();
    routine =
        new Routine(
            function,
            Members.addMethod(definition, Functor.INVOKE, Members.PUBLIC_VIRTUAL, signature),
            this);
  }

  private Field addSingleton(TypeDefinition definition, Method constructor) {
    int flags = FieldFlags.ASSEMBLY | FieldFlags.STATIC | FieldFlags.INIT_ONLY;
    Field instance = Members.addField(definition, "Instance", flags, functor.type());
    MethodSignature signature = MethodSignature.ofStatic(PrimitiveType.VOID);
    Members.begin(Members.addMethod(definition, ".cctor", Members.TYPE_INITIALIZER, signature))
        .add(OpCode.NEWOBJ, constructor)
        .add(OpCode.STSFLD, instance)
        .add(OpCode.RET);
    return instance;
  }

  public Functor functor() {
    return functor;
  }

  public Routine routine() {
    return routine;
  }

  public Field capture(int index) {
    return captures.get(index);
  }

  /** Replaces the captured values on the stack with the function value. */
  public Instruction creation() {
    return creation;
  }
}
