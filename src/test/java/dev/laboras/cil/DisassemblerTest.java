package dev.laboras.cil;

import static dev.laboras.cil.Fixtures.reread;
import static dev.laboras.cil.signature.PrimitiveType.STRING;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.cil.code.ExceptionHandler;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.Label;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.member.Constant;
import dev.laboras.cil.signature.PrimitiveType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class DisassemblerTest {
  @Test
  void printsATypeWithItsCode() throws IOException {
    Label start = new Label();
    Label handler = new Label();
    Label end = new Label();
    MethodBody body = new MethodBody();
    body.addLocal(STRING.vector());
    body.add(start)
        .add(Instruction.ldstr("\"\u001b[2J\n"))
        .add(OpCode.CALL, Fixtures.write(STRING));
    body.add(OpCode.LEAVE, end).add(handler).add(OpCode.ENDFINALLY).add(end).add(OpCode.RET);
    body.handlers().add(ExceptionHandler.ofFinally(start, handler, handler, end));
    ModuleDefinition module = Fixtures.program(body);
    Fixtures.addField(module.findType("", "Program"), "it's", PrimitiveType.UINT8)
        .setConstant(new Constant(PrimitiveType.UINT8, (byte) 200));
    StringBuilder text = new StringBuilder();

    Disassembler.print(reread(module).findType("", "Program"), text);

    assertEquals(
        """
        .class public auto ansi Program extends [mscorlib]System.Object
        {
          .field public static uint8 'it\\'s' = uint8(200)

          .method public static void Main() cil managed
          {
            .maxstack 1
            .locals init ([0] string[])
            IL_0000: ldstr "\\"\\u001b[2J\\n"
            IL_0005: call void [mscorlib]System.Console::Write(string)
            IL_000a: leave.s IL_000d
            IL_000c: endfinally
            IL_000d: ret
            .try IL_0000 to IL_000c finally handler IL_000c to IL_000d
          }
        }
        """,
        text.toString());
  }

  @Test
  void printsTheManifestAndUnusualSignatures(@TempDir Path folder) throws IOException {
    StringBuilder text = new StringBuilder();

    Disassembler.print(ModuleDefinition.read(Fixtures.oddities(folder)), text);

    for (String line :
        List.of(
            ".publickeytoken = (B7 7A 5C 56 19 34 E0 89)",
            ".file nometadata notes.txt .hash = (01 02 03)",
            ".field public static int32 Global at bytearray (2A 00 00 00)",
            "int32 modopt([mscorlib]System.Runtime.CompilerServices.IsLong) Modified",
            "method int32 *(int32) Function",
            "int32[-3...4,0...] Bounded",
            "calli int32(int32)",
            "unaligned. 1",
            ".other instance void Odd::Reset()")) {
      Fixtures.assertContains(line, text.toString());
    }
  }
}
