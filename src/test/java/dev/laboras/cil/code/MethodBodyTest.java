package dev.laboras.cil.code;

import static dev.laboras.cil.signature.PrimitiveType.STRING;

import dev.laboras.cil.Disassembler;
import dev.laboras.cil.Fixtures;
import dev.laboras.cil.ModuleDefinition;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class MethodBodyTest {
  @TempDir Path folder;

  @Test
  void aBranchReachesTheStartOfAReplacement() throws IOException {
    Label end = new Label();
    MethodBody main = new MethodBody().add(OpCode.BR, end).add(OpCode.RET).add(end).add(OpCode.RET);
    Instruction write = Instruction.of(OpCode.CALL, Fixtures.write(STRING));
    ModuleDefinition module = Fixtures.program(main);

    main.replaceInstructions(
        old ->
            old.opCode() == OpCode.RET
                ? List.of(Instruction.ldstr("bye"), write, old)
                : List.of(old));

    Fixtures.assertPrints("bye", module, folder);
    Fixtures.assertContains("IL_000d: ldstr \"bye\"", Disassembler.listing(module.entryPoint()));
  }
}
