import static dev.laboras.cil.signature.PrimitiveType.INT32;
import static dev.laboras.cil.signature.PrimitiveType.OBJECT;
import static dev.laboras.cil.signature.PrimitiveType.VOID;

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
import java.io.IOException;
import java.nio.file.Path;

/** Builds, from nothing, a program that counts down from three. It needs no .NET to do so. */
public final class BuildAssembly {
  private BuildAssembly() {}

  public static void main(String[] args) throws IOException {

    var console = TypeReference.ofClass(AssemblyReference.MSCORLIB, "System", "Console");
    var writeLine =
        new MethodReference(console, "WriteLine", MethodSignature.ofStatic(VOID, INT32));

    var body = new MethodBody();
    int count = body.addLocal(INT32);
    var loop = new Label();
    body.add(Instruction.ldc(3)).add(OpCode.STLOC, count);
    body.add(loop);
    body.add(OpCode.LDLOC, count).add(OpCode.CALL, writeLine);
    body.add(OpCode.LDLOC, count).add(Instruction.ldc(1)).add(OpCode.SUB).add(OpCode.STLOC, count);
    body.add(OpCode.LDLOC, count).add(OpCode.BRTRUE, loop);
    body.add(OpCode.RET);

    var main =
        new MethodDefinition(
            "Main", MethodFlags.PUBLIC | MethodFlags.STATIC, MethodSignature.ofStatic(VOID));
    main.setBody(body);
    var program = new TypeDefinition("", "Program", TypeFlags.PUBLIC, OBJECT);
    program.methods().add(main);
    var module = ModuleDefinition.newAssembly("Countdown", Version.ZERO, ModuleKind.CONSOLE);
    module.types().add(program);
    module.setEntryPoint(main);

    Path file = Path.of(args.length > 0 ? args[0] : module.name());
    module.write(file);
    System.out.println("wrote " + file);
  }
}
