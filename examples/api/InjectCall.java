import static dev.laboras.cil.signature.PrimitiveType.STRING;
import static dev.laboras.cil.signature.PrimitiveType.VOID;

import dev.laboras.cil.CilException;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.member.MethodReference;
import dev.laboras.cil.signature.AssemblyReference;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.TypeReference;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Makes every method of an assembly print its own name when it is entered. */
public final class InjectCall {
  private InjectCall() {}

  public static void main(String[] args) {
    if (args.length != 2) {
      System.err.println("usage: InjectCall FILE OUT_FILE");
      System.exit(2);
    }
    try {
      ModuleDefinition module = ModuleDefinition.read(Path.of(args[0]));
      trace(module);
      module.write(Path.of(args[1]));
    } catch (IOException | CilException e) {
      System.err.println("cannot inject the calls: " + e);
      System.exit(1);
    }
  }

  private static void trace(ModuleDefinition module) {
    // Mono defines Console in mscorlib, and .NET forwards it from there.

    var console = TypeReference.ofClass(AssemblyReference.MSCORLIB, "System", "Console");
    Method writeLine =
        new MethodReference(console, "WriteLine", MethodSignature.ofStatic(VOID, STRING));
    for (TypeDefinition type : module.allTypes()) {
      for (MethodDefinition method : type.methods()) {
        if (method.hasBody()) {
          var message = Instruction.ldstr("-> " + type.fullName() + "." + method.name());
          // Labels are entries of the list, so a loop back to the old start skips the new code.
          method.body().code().addAll(0, List.of(message, Instruction.of(OpCode.CALL, writeLine)));
        }
      }
    }
  }
}
