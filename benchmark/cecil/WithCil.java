import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import java.io.IOException;
import java.nio.file.Path;

/** Takes {@code decode FILE}, which counts its instructions, or {@code rebuild FILE OUT_FILE}. */
public final class WithCil {
  private WithCil() {}

  public static void main(String[] args) throws IOException {
    ModuleDefinition module = ModuleDefinition.read(Path.of(args[1]));
    if (args[0].equals("rebuild")) {
      module.write(Path.of(args[2]));
      return;
    }
    long instructions = 0;
    for (TypeDefinition type : module.allTypes()) {
      for (MethodDefinition method : type.methods()) {
        if (method.hasBody()) {
          instructions += method.body().instructions().size();
        }
      }
    }
    System.out.println(instructions);
  }
}
