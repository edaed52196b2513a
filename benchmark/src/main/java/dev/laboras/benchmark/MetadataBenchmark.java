package dev.laboras.benchmark;

import static dev.laboras.cil.signature.PrimitiveType.INT32;
import static dev.laboras.cil.signature.PrimitiveType.OBJECT;

import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.Label;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.flags.MethodFlags;
import dev.laboras.cil.flags.TypeFlags;
import dev.laboras.cil.image.ModuleKind;
import dev.laboras.cil.manifest.Version;
import dev.laboras.cil.member.MethodReference;
import dev.laboras.cil.signature.AssemblyReference;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.TypeReference;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Reading and writing a generated module whose methods have about 140 instructions each. */
public class MetadataBenchmark extends SteadyState {
  private static final int METHODS_PER_TYPE = 10;
  private static final int STEPS_PER_METHOD = 20;
  private static final AssemblyReference CORE = AssemblyReference.MSCORLIB;

  @Param({"1000", "10000"})
  public int methods;

  private ModuleDefinition module;
  private byte[] image;

  @Setup
  public void generate() {
    module = ModuleDefinition.newAssembly("corpus", Version.ZERO, ModuleKind.DLL);
    for (int t = 0; t < methods / METHODS_PER_TYPE; t++) {
      var type = new TypeDefinition("N" + t % 20, "T" + t, TypeFlags.PUBLIC, OBJECT.in(CORE));
      module.types().add(type);
      for (int m = 0; m < METHODS_PER_TYPE; m++) {
        type.methods().add(method("M" + m));
      }
    }
    image = module.toBytes();
  }

  private static MethodDefinition method(String name) {
    MethodSignature signature = MethodSignature.ofStatic(INT32, INT32);
    var method = new MethodDefinition(name, MethodFlags.PUBLIC | MethodFlags.STATIC, signature);
    var abs = new MethodReference(TypeReference.ofClass(CORE, "System", "Math"), "Abs", signature);
    MethodBody body = new MethodBody();
    int local = body.addLocal(INT32);
    for (int step = 0; step < STEPS_PER_METHOD; step++) {
      Label skip = new Label();
      body.add(OpCode.LDARG, 0).add(OpCode.BRFALSE, skip);
      body.add(OpCode.LDLOC, local).add(Instruction.ldc(step * 10)).add(OpCode.ADD);
      body.add(OpCode.CALL, step % 2 == 0 ? abs : method).add(OpCode.STLOC, local).add(skip);
    }
    method.setBody(body.add(OpCode.LDLOC, local).add(OpCode.RET));
    return method;
  }

  @Benchmark
  public Object openAndFindAMethod() {
    return ModuleDefinition.read(image).findType("N7", "T7").findMethod("M7", INT32);
  }

  @Benchmark
  public int decodeEveryBody() {
    int elements = 0;
    for (TypeDefinition type : ModuleDefinition.read(image).types()) {
      for (MethodDefinition method : type.methods()) {
        elements += method.body().code().size();
      }
    }
    return elements;
  }

  @Benchmark
  public byte[] write() {
    return module.toBytes();
  }
}
