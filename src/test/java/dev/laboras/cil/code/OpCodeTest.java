package dev.laboras.cil.code;

import static dev.laboras.cil.signature.PrimitiveType.INT32;
import static dev.laboras.cil.signature.PrimitiveType.INT64;
import static dev.laboras.cil.signature.PrimitiveType.STRING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.laboras.cil.Fixtures;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.member.FieldReference;
import dev.laboras.cil.signature.CallingConvention;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.TypeSignature;
import dev.laboras.testing.Command;
import dev.laboras.testing.Mono;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class OpCodeTest {
  private static final String LIST_OPCODES =
      """
      using System; using System.Reflection.Emit;
      class P {
        static int Count(StackBehaviour behaviour) {
          string name = behaviour.ToString();
          return name.StartsWith("Var") ? -1 : name.EndsWith("0") ? 0 : name.Split('_').Length;
        }
        static void Main() {
          foreach (var field in typeof(OpCodes).GetFields()) {
            var op = (OpCode)field.GetValue(null);
            if (op.OpCodeType != OpCodeType.Nternal)
              Console.WriteLine("{0} {1} {2} {3}", (ushort)op.Value, op.Name,
                  Count(op.StackBehaviourPop), Count(op.StackBehaviourPush));
          }
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void theTableAgreesWithTheRuntimes() {
    Set<String> ours = new TreeSet<>();
    for (OpCode op : OpCode.values()) {
      // System.Reflection.Emit leaves out this one prefix.
      if (op != OpCode.NO) {
        ours.add(op.value() + " " + op + " " + op.pops() + " " + op.pushes());
      }
    }

    String theirs = Mono.program(Mono.csharp(folder.resolve("list.exe"), LIST_OPCODES)).output();

    assertEquals(new TreeSet<>(theirs.lines().toList()), ours);
  }

  @Test
  void everyOpcodeIsWrittenAndReadBack() throws IOException {
    MethodBody body = new MethodBody().add(OpCode.RET);
    body.locals().addAll(Collections.nCopies(8, INT32));
    for (OpCode opCode : OpCode.values()) {
      // ikdasm stops at this prefix, so it is added after the file for ikdasm is written.
      if (opCode != OpCode.NO) {
        Label here = new Label();
        body.add(here).add(sample(opCode, here));
      }
    }
    List<String> mnemonics =
        body.instructions().stream().map(known -> known.encoding().toString()).toList();

    ModuleDefinition module = Fixtures.library("all");
    TypeSignature[] parameters = Collections.nCopies(8, INT32).toArray(TypeSignature[]::new);
    Fixtures.addMethod(Fixtures.addClass(module, "All"), "Dead", body, parameters);
    Path file = folder.resolve("all.dll");

    module.write(file);
    body.add(OpCode.NO, 1);

    MethodBody read = Fixtures.reread(module).findType("", "All").methods().get(0).body();
    assertEquals(body.instructions().toString(), read.instructions().toString());
    assertEquals(
        mnemonics,
        Command.of("ikdasm", file)
            .output()
            .lines()
            .filter(line -> line.matches("\\s*IL_\\w+:.*"))
            .map(line -> line.replaceFirst("\\s*\\S+\\s+(\\S+).*", "$1"))
            .toList());
  }

  private static Instruction sample(OpCode opCode, Label label) {
    return switch (opCode.operandKind()) {
      case NONE -> Instruction.of(opCode);
      case SHORT_VARIABLE, VARIABLE, UINT8 -> Instruction.exact(opCode, 4);
      case INT8, INT32 -> Instruction.exact(opCode, -100);
      case INT64 -> Instruction.ldc(Long.MIN_VALUE);
      case FLOAT32 -> Instruction.ldc(-0.0f);
      case FLOAT64 -> Instruction.ldc(Double.longBitsToDouble(0xFFF8000000000123L));
      case STRING -> Instruction.ldstr("text");
      case SHORT_BRANCH, BRANCH -> Instruction.exact(opCode, label);
      case SWITCH -> Instruction.switchTo(List.of(label, label));
      case TYPE, TOKEN -> Instruction.of(opCode, INT32.vector());
      case FIELD ->
          Instruction.of(opCode, new FieldReference(Fixtures.system("String"), "Empty", STRING));
      case METHOD -> Instruction.of(opCode, Fixtures.write(INT32));
      case SIGNATURE ->
          Instruction.calli(MethodSignature.ofStatic(INT32).withConvention(CallingConvention.C));
    };
  }

  @ParameterizedTest
  @CsvSource({
    "LDC_I4, -2, LDC_I4_S", "LDC_I4, -1, LDC_I4_M1", "LDC_I4, 8, LDC_I4_8", "LDC_I4, 9, LDC_I4_S",
    "LDC_I4, 127, LDC_I4_S", "LDC_I4, 128, LDC_I4", "LDC_I4, -129, LDC_I4", "LDARG, 3, LDARG_3",
    "LDARG, 4, LDARG_S", "LDLOC, 0, LDLOC_0", "STLOC, 4, STLOC_S", "STLOC, 255, STLOC_S",
    "STLOC, 256, STLOC", "LDLOCA, 0, LDLOCA_S", "STARG, 1, STARG_S"
  })
  void theShortestEncodingIsChosen(OpCode general, int operand, OpCode encoding) {
    Instruction instruction = Instruction.of(general, operand);

    assertEquals(encoding, instruction.encoding());
    assertEquals(general, instruction.opCode());
  }

  @Test
  void anOperandOfTheWrongKindIsRefusedAtOnce() {
    assertThrows(IllegalArgumentException.class, () -> Instruction.of(OpCode.CALL));
    assertThrows(IllegalArgumentException.class, () -> Instruction.of(OpCode.ADD, 1));
    assertThrows(IllegalArgumentException.class, () -> Instruction.of(OpCode.LDLOC, -1));
    assertThrows(IllegalArgumentException.class, () -> Instruction.of(OpCode.LDFLD, INT32));
    assertThrows(IllegalArgumentException.class, () -> Instruction.of(OpCode.RET, new Label()));
  }
}
