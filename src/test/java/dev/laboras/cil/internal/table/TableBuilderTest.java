package dev.laboras.cil.internal.table;

import static dev.laboras.cil.Fixtures.reread;
import static dev.laboras.cil.signature.PrimitiveType.INT32;
import static dev.laboras.cil.signature.PrimitiveType.STRING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.cil.Disassembler;
import dev.laboras.cil.Fixtures;
import dev.laboras.cil.GenericParameter;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.attribute.AttributeProvider;
import dev.laboras.cil.attribute.CustomAttribute;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.member.AttributedType;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.signature.TypeSignature;
import dev.laboras.testing.Command;
import dev.laboras.testing.Mono;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class TableBuilderTest {
  private static final Method OBSOLETE =
      Fixtures.constructor(Fixtures.system("ObsoleteAttribute"), STRING);

  @TempDir Path folder;

  /** Each table has exactly this many rows, and is followed by an owner that has none of them. */
  @ParameterizedTest
  @ValueSource(ints = {65_534, 65_535, 65_536})
  void indexesWidenAtTheRightRow(int rows) throws IOException {
    MethodBody main = new MethodBody();
    ModuleDefinition module = Fixtures.program(main);
    TypeDefinition type = null;
    MethodDefinition method = null;
    for (int i = 0; i < rows; i++) {
      type = i % 100 == 0 ? Fixtures.addClass(module, "T" + i) : type;
      Fixtures.addField(type, "F" + i % 100, INT32);
      if (i < rows - 2) {
        TypeSignature[] parameters =
            i < 2 ? new TypeSignature[] {INT32, INT32} : new TypeSignature[] {INT32};
        method =
            Fixtures.addMethod(type, "M" + i % 100, new MethodBody().add(OpCode.RET), parameters);
        method.parameters().forEach(parameter -> parameter.setName("p" + parameter.index()));
      }
    }
    MethodBody last =
        new MethodBody().add(OpCode.LDSFLD, type.fields().get(type.fields().size() - 1));
    last.add(OpCode.DUP)
        .add(OpCode.CALL, method)
        .add(OpCode.CALL, Fixtures.write(INT32))
        .add(OpCode.RET);
    main.add(OpCode.CALL, Fixtures.addMethod(type, "Last", last)).add(OpCode.RET);
    Fixtures.addClass(module, "Empty");

    Fixtures.assertPrints("0", module, folder);

    ModuleDefinition read = ModuleDefinition.read(folder.resolve(module.name()));
    TypeDefinition readType = read.findType("", type.name());
    assertEquals(type.fields().toString(), readType.fields().toString());
    assertEquals(type.methods().toString(), readType.methods().toString());
    assertEquals("p0", readType.findMethod(method.name(), INT32).parameters().get(0).name());
    assertEquals(List.of(), read.findType("", "Empty").methods());
  }

  /** An attribute's owner has five bits of tag, which leaves eleven for the row. */
  @ParameterizedTest
  @ValueSource(ints = {2047, 2048})
  void codedIndexesWidenAtTheRightRow(int rows) throws IOException {
    ModuleDefinition module = Fixtures.library("coded");
    TypeDefinition type = Fixtures.addClass(module, "Fields");
    for (int i = 1; i <= rows; i++) {
      Fixtures.addField(type, "F" + i, INT32);
    }
    mark(type.findField("F" + rows), "A");
    Path file = folder.resolve(module.name());

    module.write(file);

    Mono.verify(file);
    assertTrue(
        Command.of("ikdasm", file)
            .output()
            .matches("(?s).*F" + rows + "\\s+\\.custom.*01 00 01 41.*"));
  }

  @Test
  void sortingKeepsTheOrderOfEqualRowsAndWhatPointsAtThem() throws IOException {
    ModuleDefinition module = Fixtures.library("sorted");
    for (int i = 0; i < 20; i++) {
      TypeDefinition type = Fixtures.addClass(module, "T" + i);
      MethodDefinition method = Fixtures.addMethod(type, "M", new MethodBody().add(OpCode.RET));
      method.setSignature(method.signature().withGenericArity(3));
      for (String name : List.of("Z", "A", "K")) {
        type.genericParameters().add(parameter(name + i));
        method.genericParameters().add(parameter("M" + name + i));
        mark(type, name);
        mark(method, name);
      }
    }
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();

    ModuleDefinition read = reread(module);

    for (TypeDefinition type : module.types()) {
      Disassembler.print(type, before);
      Disassembler.print(read.findType("", type.name()), after);
    }
    assertEquals(before.toString(), after.toString().replace("    .maxstack 8\n", ""));
  }

  private static GenericParameter parameter(String name) {
    GenericParameter parameter = new GenericParameter(name, 0);
    for (String constraint : List.of("IDisposable", "ICloneable")) {
      parameter
          .constraints()
          .add(mark(new AttributedType(Fixtures.system(constraint)), name + constraint));
    }
    return mark(parameter, name);
  }

  private static <T extends AttributeProvider> T mark(T target, String text) {
    target.customAttributes().add(CustomAttribute.of(OBSOLETE, text));
    return target;
  }
}
