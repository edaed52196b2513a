package example;

import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.code.Instruction;
import java.util.Map;

/** Replaces the string literals of an assembly. */
public final class Translator {
  private Translator() {}

  public static byte[] translate(byte[] assembly, Map<String, String> dictionary) {
    ModuleDefinition module = ModuleDefinition.read(assembly);
    for (TypeDefinition type : module.allTypes()) {
      for (MethodDefinition method : type.methods()) {
        if (method.hasBody()) {
          method
              .body()
              .code()
              .replaceAll(
                  element ->
                      element instanceof Instruction.Text text
                          ? Instruction.ldstr(dictionary.getOrDefault(text.value(), text.value()))
                          : element);
        }
      }
    }
    return module.toBytes();
  }
}
