package dev.laboras.internal.emit.tail;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.code.CodeElement;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.Label;
import dev.laboras.cil.code.LocalScope;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.flags.MethodFlags;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.cil.signature.TypeSignature;
import dev.laboras.internal.bound.Variable;
import dev.laboras.internal.emit.optimize.TailCalls;
import dev.laboras.internal.emit.symbols.Members;
import dev.laboras.internal.emit.symbols.Routine;
import dev.laboras.internal.emit.symbols.Symbols;
import dev.laboras.internal.types.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes tail calls possible in a cycle where some do not fit their caller's {@link Footprint}. Each
 * method of the cycle that has arguments on the stack hands its code to a twin, which takes them
 * all in one array. Calls within the cycle go to the twin; the method itself is left to forward to
 * it.
 */
final class Packing {
  private static final TypeSignature ARRAY = PrimitiveType.OBJECT.vector();

  private final Symbols symbols;
  private final BitSet components;

  /** By the static method or the functor's {@code Invoke} that they stand for. */
  private final Map<Method, Twin> twins = new HashMap<>();

  /** A method that takes an array, and the static one that makes that array. */
  private record Twin(MethodDefinition packed, MethodDefinition pack) {}

  Packing(Symbols symbols, BitSet components) {
    this.symbols = symbols;
    this.components = components;
  }

  /** Another assembly's functor has no twin, and cannot be given one. */
  boolean isPacked(Node node) {
    return components.get(node.component())
        && node.method != null
        && declared(node) instanceof MethodDefinition
        && !new Footprint(node).fitsInRegisters();
  }

  /** The instructions that replace a tail call of a packed node. */
  List<Instruction> call(Node node) {
    Twin twin = twin(node);
    List<Instruction> call = new ArrayList<>();
    call.add(Instruction.of(OpCode.CALL, twin.pack));
    call.addAll(TailCalls.sequence(twin.packed));
    return call;
  }

  /** Moves the code of a routine to its twin, if it has one. */
  void moveCode(Node node) {
    if (!isPacked(node)) {
      return;
    }
    Routine routine = requireNonNull(node.routine);
    MethodDefinition method = routine.method();
    MethodDefinition packed = twin(node).packed;
    if (routine.closure() != null) {
      int flags = packed.flags() & ~MethodFlags.NEW_SLOT;
      packed = Members.addMethod(method.declaringType(), packed.name(), flags, packed.signature());
    }
    packed.setBody(method.body());
    packed.setImplFlags(method.implFlags());
    unpackIntoLocals(packed, routine);
    Members.loadArguments(Members.begin(method), 0, method.signature().argumentCount())
        .code()
        .addAll(call(node));
  }

  /** The method that callers name. */
  private static Method declared(Node node) {
    return node.routine != null && node.routine.closure() != null
        ? node.routine.closure().functor().invoke()
        : requireNonNull(node.method);
  }

  private Twin twin(Node node) {
    MethodDefinition method = (MethodDefinition) declared(node);
    Twin twin = twins.get(method);
    if (twin == null) {
      List<Type> parameters = requireNonNull(node.callable).parameters();
      String name = "<" + method.name() + ">" + twins.size();
      twin =
          new Twin(
              addPacked(method, name, parameters), addPack(method, name + "_Pack", parameters));
      twins.put(method, twin);
    }
    return twin;
  }

  private MethodDefinition addPacked(MethodDefinition method, String name, List<Type> parameters) {
    MethodSignature signature =
        new MethodSignature(!method.isStatic(), method.signature().returnType(), List.of(ARRAY));
    int flags = method.isStatic() ? MethodFlags.STATIC : MethodFlags.VIRTUAL | MethodFlags.NEW_SLOT;
    MethodDefinition packed =
        Members.addMethod(method.declaringType(), name, MethodFlags.ASSEMBLY | flags, signature);
    if (!method.isStatic()) {
      // This serves the functor's subclasses that are not part of the cycle.
      MethodBody body = Members.begin(packed).add(OpCode.LDARG, 0);
      for (int i = 0; i < parameters.size(); i++) {
        unpack(body, 1, i, parameters.get(i));
      }
      body.add(OpCode.CALLVIRT, method).add(OpCode.RET);
    }
    return packed;
  }

  private MethodDefinition addPack(MethodDefinition method, String name, List<Type> parameters) {
    MethodSignature signature = new MethodSignature(false, ARRAY, method.signature().parameters());
    MethodDefinition pack =
        Members.addMethod(
            method.declaringType(), name, MethodFlags.ASSEMBLY | MethodFlags.STATIC, signature);
    MethodBody body = Members.begin(pack).add(Instruction.ldc(parameters.size()));
    body.add(OpCode.NEWARR, symbols.framework().object());
    for (int i = 0; i < parameters.size(); i++) {
      body.add(OpCode.DUP).add(Instruction.ldc(i)).add(OpCode.LDARG, i);
      if (parameters.get(i).isValueType()) {
        body.add(OpCode.BOX, symbols.token(parameters.get(i)));
      }
      body.add(OpCode.STELEM_REF);
    }
    body.add(OpCode.RET);
    return pack;
  }

  private MethodBody unpack(MethodBody body, int array, int index, Type type) {
    return body.add(OpCode.LDARG, array)
        .add(Instruction.ldc(index))
        .add(OpCode.LDELEM_REF)
        .add(OpCode.UNBOX_ANY, symbols.token(type));
  }

  /** Makes the code, which was written for separate parameters, keep them in locals. */
  private void unpackIntoLocals(MethodDefinition packed, Routine routine) {
    MethodBody body = packed.body();
    int first = packed.isStatic() ? 0 : 1;
    int firstSlot = body.locals().size();
    List<CodeElement> code = new ArrayList<>(body.code());
    body.code().clear();
    Label start = new Label();
    body.add(start);
    List<LocalScope.Name> names = new ArrayList<>();
    for (Variable parameter : routine.function().parameterVariables()) {
      int slot = Members.addLocal(body, symbols.type(parameter.type()));
      unpack(body, first, parameter.index(), parameter.type()).add(OpCode.STLOC, slot);
      names.add(new LocalScope.Name(slot, parameter.name()));
    }
    for (CodeElement element : code) {
      body.add(
          element instanceof Instruction.Variable access
              ? redirect(access, first, firstSlot)
              : element);
    }
    Label end = new Label();
    body.add(end).scopes().add(new LocalScope(start, end, names));
  }

  private static Instruction redirect(Instruction.Variable access, int first, int firstSlot) {
    OpCode ofLocal =
        switch (access.opCode()) {
          case LDARG -> OpCode.LDLOC;
          case STARG -> OpCode.STLOC;
          case LDARGA -> OpCode.LDLOCA;
          default -> null;
        };
    return ofLocal == null || access.index() < first
        ? access
        : Instruction.of(ofLocal, firstSlot + access.index() - first);
  }
}
