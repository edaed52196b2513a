package dev.laboras.cil.internal.write;

import static dev.laboras.cil.Fixtures.MSCORLIB;
import static dev.laboras.cil.Fixtures.reread;
import static dev.laboras.cil.signature.PrimitiveType.INT32;
import static dev.laboras.cil.signature.PrimitiveType.INT64;
import static dev.laboras.cil.signature.PrimitiveType.OBJECT;
import static dev.laboras.cil.signature.PrimitiveType.STRING;
import static dev.laboras.cil.signature.PrimitiveType.VOID;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.cil.Blob;
import dev.laboras.cil.FieldDefinition;
import dev.laboras.cil.Fixtures;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.attribute.CustomAttribute;
import dev.laboras.cil.attribute.ReferenceAttribute;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.error.FormatLimitException;
import dev.laboras.cil.error.InvalidModuleException;
import dev.laboras.cil.image.ModuleKind;
import dev.laboras.cil.image.WriteOptions;
import dev.laboras.cil.internal.pe.ImageContent;
import dev.laboras.cil.internal.pe.PeWriter;
import dev.laboras.cil.internal.table.MetadataBuilder;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.manifest.ExportedType;
import dev.laboras.cil.manifest.FileReference;
import dev.laboras.cil.manifest.Resource;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.member.MethodReference;
import dev.laboras.cil.resolve.Resolver;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.MultiArrayType;
import dev.laboras.cil.signature.NamedType;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.cil.signature.TypeReference;
import dev.laboras.testing.Command;
import dev.laboras.testing.Mono;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class ModuleWriterTest {
  @TempDir Path folder;

  private final MethodBody main = new MethodBody();
  private final ModuleDefinition module = Fixtures.program(main);
  private final TypeDefinition program = module.findType("", "Program");

  private void assertPrints(String expected) throws IOException {
    main.add(OpCode.RET);
    Fixtures.assertPrints(expected, module, folder);
  }

  @Test
  void anotherModulesMembersNeedNoImport() throws IOException {
    ModuleDefinition core = Fixtures.mscorlib();
    TypeDefinition list = core.findType("System.Collections.Generic", "List`1");
    TypeDefinition enumerator = list.findNestedType("Enumerator");
    MethodDefinition empty = core.findType("System", "Array").findMethod("Empty");
    // A primitive given by its definition must still be spelt as one byte.
    TypeDefinition number = core.findType("System", "Int32");
    int local = main.addLocal(enumerator.instantiate(number));

    main.add(OpCode.NEWOBJ, list.findMethod(".ctor").on(list.instantiate(number)));
    main.add(OpCode.CALLVIRT, list.findMethod("GetEnumerator").on(list.instantiate(INT32)));
    main.add(OpCode.STLOC, local).add(OpCode.LDLOCA, local);
    main.add(OpCode.CALL, enumerator.findMethod("MoveNext").on(enumerator.instantiate(INT32)));
    main.add(OpCode.BOX, PrimitiveType.BOOLEAN).add(OpCode.CALL, Fixtures.write(OBJECT));
    main.add(OpCode.CALL, empty.instantiate(number));
    main.add(OpCode.CALL, core.findType("System", "Console").findMethod("Write", OBJECT));

    assertPrints("FalseSystem.Int32[]");
    assertEquals(List.of(MSCORLIB), reread(module).assemblyReferences());
  }

  @Test
  void equalReferencesShareARowAndSoGiveEqualBytes() {
    MethodBody shared = new MethodBody();
    Method write = Fixtures.write(INT32);
    for (int i = 0; i < 50; i++) {
      main.add(Instruction.ldc(i)).add(OpCode.CALL, Fixtures.write(INT32));
      shared.add(Instruction.ldc(i)).add(OpCode.CALL, write);
    }
    main.add(OpCode.RET);

    assertArrayEquals(Fixtures.program(shared.add(OpCode.RET)).toBytes(), module.toBytes());
  }

  @Test
  void theIdFollowsTheContentUnlessItIsKept() {
    main.add(OpCode.RET);
    ModuleDefinition read = reread(module);
    WriteOptions keep = WriteOptions.DEFAULT.withOriginalIdentity();
    assertEquals(read.mvid(), reread(read).mvid());

    read.entryPoint().body().code().add(0, Instruction.of(OpCode.NOP));
    assertNotEquals(read.mvid(), reread(read).mvid());
    assertEquals(read.mvid(), ModuleDefinition.read(read.encode(keep).image()).mvid());

    Fixtures.addClass(read, "Added");
    Fixtures.assertContains(
        "Added is new",
        assertThrows(InvalidModuleException.class, () -> read.encode(keep)).getMessage());
    assertThrows(InvalidModuleException.class, () -> module.encode(keep));
  }

  @Test
  void aBareTokenIsNeverGuessedToBeAClass() throws IOException {
    main.add(OpCode.SIZEOF, Fixtures.system("Guid")).add(OpCode.POP).add(OpCode.RET);
    ModuleDefinition read = reread(module);
    MethodBody body = read.entryPoint().body();
    body.addLocal(((Instruction.OnType) body.code().get(0)).type());

    Fixtures.assertContains(
        "System.Guid is a class or a value type",
        assertThrows(InvalidModuleException.class, read::toBytes).getMessage());
    Path file = folder.resolve("program.exe");
    read.write(file, WriteOptions.DEFAULT.withResolver(Resolver.inFolders(Mono.framework())));

    Mono.verify(file);
    assertTrue(
        ((NamedType) ModuleDefinition.read(file).entryPoint().body().locals().get(0))
            .isValueType());
  }

  @Test
  void aDefinitionThatIsNowhereIsRefused() {
    MethodDefinition removed =
        Fixtures.addMethod(program, "Removed", new MethodBody().add(OpCode.RET));
    main.add(OpCode.CALL, removed).add(OpCode.RET);
    program.methods().remove(removed);

    assertEquals(
        "void Program::Main(): the member Removed has not been added to a type",
        assertThrows(InvalidModuleException.class, module::toBytes).getMessage());
  }

  @Test
  void literalsKeepNulsAndLoneSurrogates() throws IOException {
    String text = "a\0\ud800b\udfff";
    Method charAt =
        new MethodReference(
            STRING, "get_Chars", MethodSignature.ofInstance(PrimitiveType.CHAR, INT32));
    for (int i = 0; i < text.length(); i++) {
      main.add(Instruction.ldstr(text)).add(Instruction.ldc(i)).add(OpCode.CALL, charAt);
      main.add(OpCode.CALL, Fixtures.write(INT32));
    }

    assertPrints("97" + "0" + "55296" + "98" + "57343");
    assertEquals(
        text, ((Instruction.Text) reread(module).entryPoint().body().code().get(0)).value());
  }

  @Test
  void aPrimitiveBaseTypeBringsItsCoreLibrary() throws IOException {
    program.setBaseType(OBJECT);
    main.add(Instruction.ldc(7)).add(OpCode.CALL, Fixtures.write(INT32));

    assertPrints("7");
    assertEquals(Fixtures.system("Object"), reread(module).findType("Program").baseType());
    assertEquals(List.of(MSCORLIB), reread(module).assemblyReferences());
  }

  @Test
  void aReferenceToATypeThatTheModuleForwardsSurvives() {
    module.exportedTypes().add(ExportedType.forwarder("System", "Random", MSCORLIB));
    main.add(OpCode.LDTOKEN, TypeReference.ofClass(module, "System", "Random"))
        .add(OpCode.POP)
        .add(OpCode.RET);

    ModuleDefinition read = reread(module);

    TypeReference random = TypeReference.ofClass(read, "System", "Random");
    assertTrue(read.referencedTypes().contains(random));
    assertEquals(
        "mscorlib.dll", Resolver.inFolders(Mono.framework()).resolve(random).module().name());
  }

  @Test
  void aStaticMethodThatTakesThisIsRefused() {
    main.add(OpCode.RET);
    module.entryPoint().setSignature(MethodSignature.ofInstance(VOID));

    Fixtures.assertContains(
        "Program::Main(): the flags and the signature disagree",
        assertThrows(InvalidModuleException.class, module::toBytes).getMessage());
  }

  @Test
  void aCopyKeepsResourcesThatAreNotAligned() throws IOException {

    MetadataBuilder metadata = new MetadataBuilder("v4.0.30319");
    ImageContent content = new ImageContent();
    metadata.tables.add(
        Table.MODULE, 0, metadata.string("packed"), metadata.reserveModuleId(), 0, 0);
    for (String name : List.of("a", "b")) {
      metadata.tables.add(
          Table.RESOURCE, content.addResource(Blob.ofHex("01"), 1), 1, metadata.string(name), 0);
    }
    byte[] image = new PeWriter(module, content, metadata).write(0, null, null);

    byte[] copy =
        ModuleDefinition.read(image).encode(WriteOptions.DEFAULT.withOriginalIdentity()).image();

    String both = "0100000001" + "0100000001";
    Fixtures.assertContains(both, Blob.of(image).toString());
    Fixtures.assertContains(both, Blob.of(copy).toString());
  }

  @Test
  void aNameWithANulIsRefused() {
    program.setName("Pro\0gram");

    Fixtures.assertContains(
        "holds a NUL", assertThrows(InvalidModuleException.class, module::toBytes).getMessage());
  }

  @Test
  void negativeBoundsSurvive() {
    var type = new MultiArrayType(INT32, 4, List.of(2), List.of(-1, -64, -8192, -8193));
    Fixtures.addField(program, "Grid", type);
    main.add(OpCode.RET);

    assertEquals(type, reread(module).findType("", "Program").findField("Grid").type());
  }

  @Test
  void fieldDataIsAlignedAndWritable() throws IOException {
    Fixtures.addField(program, "Odd", PrimitiveType.INT8).setData(Blob.of((byte) 1));
    FieldDefinition wide = Fixtures.addField(program, "Wide", INT64);
    wide.setData(Blob.ofHex("2900000000000000"));
    main.add(OpCode.LDSFLD, wide).add(Instruction.ldc(1L)).add(OpCode.ADD).add(OpCode.STSFLD, wide);
    main.add(OpCode.LDSFLD, wide).add(OpCode.CALL, Fixtures.write(INT64));

    assertPrints("42");
    String listing = Command.of("ikdasm", folder.resolve("program.exe")).output();
    assertTrue(listing.matches("(?s).*Wide at D_\\p{XDigit}{7}[08]\\R.*"), listing);
  }

  @Test
  void theLimitsOfTheFormatNameTheMethod() {
    main.add(OpCode.RET).locals().addAll(Collections.nCopies(0xFFFF, INT32));
    assertLimit(FormatLimitException.Limit.LOCALS);

    main.locals().clear();
    module
        .entryPoint()
        .setSignature(new MethodSignature(false, VOID, Collections.nCopies(0x10000, INT32)));
    assertLimit(FormatLimitException.Limit.PARAMETERS);

    module.entryPoint().setSignature(MethodSignature.ofStatic(VOID));
    for (char c = 'a'; c <= 'h'; c++) {
      main.add(Instruction.ldstr(String.valueOf(c).repeat(1 << 20)));
    }
    assertEquals(
        "Program::Main: the format holds at most 16777215 bytes of string literals in a module",
        assertLimit(FormatLimitException.Limit.USER_STRINGS).getMessage());
  }

  private FormatLimitException assertLimit(FormatLimitException.Limit limit) {
    FormatLimitException passed = assertThrows(FormatLimitException.class, module::toBytes);
    assertEquals(limit, passed.limit());
    assertSame(module.entryPoint(), passed.method());
    return passed;
  }

  @Test
  void aProgramMaySpanModules() throws IOException {
    ModuleDefinition part = new ModuleDefinition("part.netmodule", ModuleKind.DLL);
    MethodBody hello =
        new MethodBody().add(Instruction.ldstr("part")).add(OpCode.CALL, Fixtures.write(STRING));
    MethodDefinition member =
        Fixtures.addMethod(Fixtures.addClass(part, "Part"), "Hello", hello.add(OpCode.RET));
    MethodDefinition global = Fixtures.addMethod(part.types().get(0), "Global", hello);
    part.write(folder.resolve(part.name()));
    FileReference file = new FileReference(part.name(), true, Blob.of(new byte[20]));
    module.files().add(file);
    main.add(OpCode.CALL, member).add(OpCode.RET);
    Path manifest = folder.resolve(module.name());

    module.write(manifest);

    assertEquals("part", Command.of("mono", manifest).output());
    // Mono cannot call a global method of another module, so this one is only resolved.
    main.code().set(0, Instruction.of(OpCode.CALL, global));
    Method called =
        ((Instruction.OnMethod) reread(module).entryPoint().body().code().get(0)).method();
    assertEquals(global.toString(), Resolver.inFolders(folder).resolve(called).toString());
    module.setEntryPoint(null);
    module.setEntryFile(file);
    assertEquals(file, reread(module).entryFile());
  }

  @Test
  void referencesKeepTheirAttributes() {
    CustomAttribute mark =
        CustomAttribute.of(Fixtures.constructor(Fixtures.system("FlagsAttribute")));
    Set<ReferenceAttribute> attributes =
        Set.of(
            new ReferenceAttribute(MSCORLIB, mark),
            new ReferenceAttribute(Fixtures.system("Random"), mark),
            new ReferenceAttribute(Fixtures.write(INT32), mark));
    module.referenceAttributes().addAll(attributes);
    main.add(OpCode.RET);

    assertEquals(attributes, Set.copyOf(reread(module).referenceAttributes()));
  }

  @Test
  void resourcesMayLieInOtherFilesAndAssemblies() {
    module.resources().add(new Resource.Linked("far", true, MSCORLIB, 0, List.of()));
    module
        .resources()
        .add(
            new Resource.Linked(
                "near",
                false,
                new FileReference("notes.txt", false, Blob.ofHex("01")),
                16,
                List.of()));
    module.resources().add(new Resource.Embedded("empty", Blob.EMPTY));
    main.add(OpCode.RET);

    assertEquals(module.resources(), reread(module).resources());
  }
}
