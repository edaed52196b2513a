package dev.laboras.cil.internal.body;

import static dev.laboras.cil.Fixtures.reread;
import static dev.laboras.cil.signature.PrimitiveType.INT32;
import static dev.laboras.cil.signature.PrimitiveType.OBJECT;
import static dev.laboras.cil.signature.PrimitiveType.STRING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.laboras.cil.Fixtures;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.code.CodeElement;
import dev.laboras.cil.code.ExceptionHandler;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.Label;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.error.InvalidModuleException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class AssembledBodyTest {
  @TempDir Path folder;

  private static List<Instruction> nops(int count) {
    return Collections.nCopies(count, Instruction.of(OpCode.NOP));
  }

  private static MethodBody print(MethodBody body, String text) {
    return body.add(Instruction.ldstr(text)).add(OpCode.CALL, Fixtures.write(STRING));
  }

  private static MethodBody written(MethodBody body) {
    return reread(Fixtures.program(body)).entryPoint().body();
  }

  @ParameterizedTest
  @CsvSource({"127, BR_S", "128, BR"})
  void aBranchIsShortWhileItReaches(int distance, OpCode encoding) {
    Label end = new Label();
    MethodBody forward = new MethodBody().add(OpCode.BR, end);
    forward.code().addAll(nops(distance));
    Label start = new Label();
    MethodBody backward = new MethodBody().add(start);
    backward.code().addAll(nops(distance - 1));

    assertEquals(
        encoding, written(forward.add(end).add(OpCode.RET)).instructions().get(0).encoding());
    assertEquals(
        encoding,
        written(backward.add(OpCode.BR, start)).instructions().get(distance - 1).encoding());
  }

  @Test
  void aShortBranchIsWidenedAfterAnEdit() throws IOException {
    Label end = new Label();
    MethodBody body =
        print(new MethodBody().add(Instruction.ldc(1)).add(OpCode.BRTRUE, end), "wrong");
    ModuleDefinition module =
        reread(Fixtures.program(print(body.add(end), "right").add(OpCode.RET)));
    assertEquals(OpCode.BRTRUE_S, module.entryPoint().body().instructions().get(1).encoding());

    module.entryPoint().body().code().addAll(2, nops(200));

    Fixtures.assertPrints("right", module, folder);
  }

  /** Each branch spans the next and only just reaches, so widening the last widens them all. */
  @Test
  void aCascadeOfWideningsEnds() {
    int count = 2000;
    Label[] targets = Stream.generate(Label::new).limit(count).toArray(Label[]::new);
    MethodBody body = new MethodBody();
    for (int i = 0; i < count; i++) {
      body.add(Instruction.ldc(0)).add(OpCode.BRTRUE, targets[i]);
      body.add(i > 0 ? targets[i - 1] : new Label()).code().addAll(nops(124));
    }
    body.code().addAll(nops(10));

    List<Instruction> read = written(body.add(targets[count - 1]).add(OpCode.RET)).instructions();

    assertEquals(count, read.stream().filter(found -> found.encoding() == OpCode.BRTRUE).count());
  }

  @Property(tries = 60, seed = "4")
  void branchesKeepTheirTargets(@ForAll long seed) {
    Random random = new Random(seed);
    Label[] labels = Stream.generate(Label::new).limit(30).toArray(Label[]::new);
    MethodBody body = new MethodBody();
    for (Label label : labels) {
      body.add(label)
          .add(Instruction.ldc(0))
          .add(OpCode.BRTRUE, labels[random.nextInt(labels.length)]);
      body.code().addAll(nops(random.nextInt(20)));
    }
    body.add(OpCode.RET);

    assertEquals(targets(body), targets(written(body)));
  }

  /** Returns, for each branch, how many instructions precede its target. */
  private static List<Long> targets(MethodBody body) {
    List<Long> targets = new ArrayList<>();
    for (Instruction instruction : body.instructions()) {
      if (instruction instanceof Instruction.Branch branch) {
        List<CodeElement> before = body.code().subList(0, body.code().indexOf(branch.target()));
        targets.add(before.stream().filter(Instruction.class::isInstance).count());
      }
    }
    return targets;
  }

  /** The small format holds 20 clauses. They are given outermost first, which is the wrong way. */
  @ParameterizedTest
  @ValueSource(ints = {2, 20, 21})
  void nestedHandlersRunInnermostFirst(int depth) throws IOException {
    Label start = new Label();
    MethodBody body = new MethodBody().add(start);
    body.add(OpCode.NEWOBJ, Fixtures.constructor(Fixtures.system("Exception"))).add(OpCode.THROW);
    for (int level = 1; level <= depth; level++) {
      Label handler = new Label();
      Label end = new Label();
      body.add(handler)
          .add(OpCode.POP)
          .add(Instruction.ldc(level % 9))
          .add(OpCode.CALL, Fixtures.write(INT32));
      (level < depth ? body.add(OpCode.RETHROW) : body.add(OpCode.LEAVE, end)).add(end);
      body.handlers()
          .add(
              0,
              ExceptionHandler.ofCatch(start, handler, handler, end, Fixtures.system("Exception")));
    }

    Fixtures.assertPrints(
        "123456780123456780123".substring(0, depth),
        Fixtures.program(body.add(OpCode.RET)),
        folder);
  }

  @Test
  void handlersOfALongRangeKeepTheirOrder() throws IOException {
    Label start = new Label();
    Label filter = new Label();
    Label first = new Label();
    Label second = new Label();
    Label end = new Label();
    MethodBody body = new MethodBody().add(start);
    body.code().addAll(nops(300));
    body.add(OpCode.LDNULL).add(OpCode.THROW);
    body.add(filter).add(OpCode.POP).add(Instruction.ldc(1)).add(OpCode.ENDFILTER);
    print(body.add(first).add(OpCode.POP), "first").add(OpCode.LEAVE, end);
    print(body.add(second).add(OpCode.POP), "second").add(OpCode.LEAVE, end);
    body.handlers().add(ExceptionHandler.ofFilter(start, filter, filter, first, second));
    body.handlers().add(ExceptionHandler.ofCatch(start, filter, second, end, OBJECT));

    Fixtures.assertPrints("first", Fixtures.program(body.add(end).add(OpCode.RET)), folder);
  }

  @Test
  void theStackIsMeasuredAndADeclaredDepthRaised() {
    MethodBody body = new MethodBody();
    body.setDeclaredMaxStack(2);
    body.code().addAll(Collections.nCopies(12, Instruction.ldc(1)));
    body.code().addAll(Collections.nCopies(12, Instruction.of(OpCode.POP)));

    assertEquals(12, written(body.add(OpCode.RET)).declaredMaxStack());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void stackAllocationKeepsItsZeroing(boolean zeroed) {
    MethodBody body = new MethodBody().add(Instruction.ldc(4)).add(OpCode.LOCALLOC).add(OpCode.POP);
    body.setInitLocals(zeroed);

    assertEquals(zeroed, written(body.add(OpCode.RET)).initLocals());
  }

  @Test
  void aWrongBodyIsRefusedWithTheMethodsName() {
    Label label = new Label();
    assertRefused(
        "the stack holds 0 values and needs 1 at IL_0000 (pop)", new MethodBody().add(OpCode.POP));
    assertRefused(
        "the stack holds 1 value and needs 0 at IL_0001 (ret)",
        new MethodBody().add(OpCode.LDNULL).add(OpCode.RET));
    assertRefused(
        "control runs off the end of the code at IL_0001", new MethodBody().add(OpCode.NOP));
    assertRefused("a label is used but never marked", new MethodBody().add(OpCode.BR, label));
    assertRefused("a label is marked twice at IL_0000", new MethodBody().add(label).add(label));
    assertRefused(
        "paths with 0 and 1 values on the stack meet at IL_0000",
        new MethodBody().add(label).add(OpCode.LDNULL).add(OpCode.BR, label));
    assertRefused(
        "there is no such argument or local at IL_0000 (ldloc.0)",
        new MethodBody().add(OpCode.LDLOC, 0).add(OpCode.THROW));
    MethodBody emptyRange = new MethodBody().add(label).add(OpCode.RET);
    emptyRange.handlers().add(ExceptionHandler.ofFinally(label, label, label, label));
    assertRefused("a protected range or its handler is empty at IL_0000", emptyRange);
  }

  private static void assertRefused(String problem, MethodBody body) {
    ModuleDefinition module = Fixtures.program(body);

    InvalidModuleException refusal = assertThrows(InvalidModuleException.class, module::toBytes);

    assertEquals("void Program::Main(): " + problem, refusal.getMessage());
    assertSame(module.entryPoint(), refusal.method());
  }

  @Test
  void ofManyWrongBodiesTheFirstIsReported() {
    ModuleDefinition module = Fixtures.library("many");
    TypeDefinition type = Fixtures.addClass(module, "Many");
    for (int i = 0; i < 3000; i++) {
      Fixtures.addMethod(type, "M" + i, new MethodBody().add(i < 1234 ? OpCode.RET : OpCode.POP));
    }

    assertEquals(
        "M1234", assertThrows(InvalidModuleException.class, module::toBytes).method().name());
  }
}
