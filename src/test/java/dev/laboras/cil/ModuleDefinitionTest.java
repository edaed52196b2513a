package dev.laboras.cil;

import static dev.laboras.cil.Fixtures.MSCORLIB;
import static dev.laboras.cil.Fixtures.reread;
import static dev.laboras.cil.signature.PrimitiveType.INT32;
import static dev.laboras.cil.signature.PrimitiveType.INT64;
import static dev.laboras.cil.signature.PrimitiveType.STRING;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.OpCode;
import dev.laboras.cil.error.InvalidModuleException;
import dev.laboras.cil.flags.MethodFlags;
import dev.laboras.cil.image.WriteOptions;
import dev.laboras.cil.manifest.ExportedType;
import dev.laboras.cil.manifest.Resource;
import dev.laboras.cil.manifest.Version;
import dev.laboras.cil.member.Accessor;
import dev.laboras.cil.member.Constant;
import dev.laboras.cil.member.FieldReference;
import dev.laboras.cil.member.TypeLayout;
import dev.laboras.cil.resolve.Resolver;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.ModifiedType;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.cil.signature.TypeReference;
import dev.laboras.testing.Command;
import dev.laboras.testing.Mono;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class ModuleDefinitionTest {
  @TempDir Path folder;

  @Test
  void findsTypesAndNamespacesByName() throws IOException {
    ModuleDefinition module = Fixtures.mscorlib();

    TypeDefinition list = module.findType("System.Collections.Generic", "List`1");

    assertEquals("T", list.genericParameters().get(0).name());
    assertTrue(list.findNestedType("Enumerator").isValueType());
    assertFalse(module.findType("System", "Enum").isValueType());
    assertSame(
        list.findNestedType("Enumerator"),
        module.findType("System.Collections.Generic.List`1/Enumerator"));
    assertNull(module.findType("System.Missing/Enumerator"));
    assertTrue(
        module.findType("System.Math").isAbstract() && module.findType("System.Math").isSealed());
    assertTrue(module.findType("System.IO.Stream").findMethod("Flush").isAbstract());
    assertEquals(PrimitiveType.INT32, list.findProperty("Count").type());
    assertNull(module.findType("", "Enumerator"));
    assertNull(module.findType("System", "Strin"));
    assertTrue(module.hasNamespace("Microsoft"));
    assertFalse(module.hasNamespace("Sys"));
    assertFalse(module.namespaces().contains("Microsoft"));
    assertTrue(module.typeNames("System.IO").contains("File"));
    assertTrue(module.types().contains(list));
    assertEquals(MSCORLIB, module.assembly().toReference());
  }

  @Test
  void findsNamesBeyondAscii() {
    ModuleDefinition module = Fixtures.library("names");
    Fixtures.addClass(module, "Žąsis").setNamespace("Paukščiai.Ūkis");

    ModuleDefinition read = reread(module);

    assertNotNull(read.findType("Paukščiai.Ūkis", "Žąsis"));
    assertNull(read.findType("Paukščiai.Ūkis", "Žąsys"));
    assertTrue(read.hasNamespace("Paukščiai"));
  }

  @Test
  void lookupsFollowEdits() throws IOException {
    ModuleDefinition module = ModuleDefinition.read(Fixtures.features(folder));
    TypeDefinition overlay = module.findType("Sample", "Overlay");

    overlay.setName("Union");
    module.types().remove(module.findType("Sample", "Native"));
    TypeDefinition added = Fixtures.addClass(module, "Added");
    module.exportedTypes().add(ExportedType.forwarder("Moved.Far", "Away", MSCORLIB));

    assertSame(overlay, module.findType("Sample", "Union"));
    assertNull(module.findType("Sample", "Overlay"));
    assertNull(module.findType("Sample", "Native"));
    assertSame(added, module.findType("", "Added"));
    assertTrue(module.hasNamespace("Moved"));
  }

  @Test
  void renamedAndMovedDefinitionsAreFollowedByTheirUses() throws IOException {
    Path file = Fixtures.features(folder);
    ModuleDefinition module = ModuleDefinition.read(file);
    TypeDefinition program = module.findType("Sample", "Program");
    MethodDefinition first = program.findMethods("First").get(0);

    module.findType("Sample", "Overlay").setName("Union");
    program.methods().remove(first);
    first.setFlags(MethodFlags.PUBLIC | MethodFlags.STATIC);
    Fixtures.addClass(module, "Elsewhere").methods().add(first);
    module.write(file);

    assertEquals(Fixtures.featuresOutput(), Command.of("mono", file).output());
  }

  @Test
  void modelsWhatTheCompilerDeclared() throws IOException {
    ModuleDefinition module = ModuleDefinition.read(Fixtures.features(folder));
    TypeDefinition program = module.findType("Sample", "Program");
    TypeDefinition pool = module.findType("Sample", "Pool`1");
    TypeDefinition overlay = module.findType("Sample", "Overlay");
    MethodDefinition guarded = program.findMethods("Guarded").get(0);

    assertEquals(new Version(1, 2, 3, 4), module.assembly().version());
    assertEquals(new Constant(PrimitiveType.UINT64, -1L), program.findField("Big").constant());
    assertEquals(Constant.of("nul \0 half \ud800"), program.findField("Odd").constant());
    assertEquals(Constant.NULL, program.findField("Nothing").constant());
    assertEquals(Constant.of(5), guarded.parameters().get(2).constant());
    assertEquals(INT32.byReference(), guarded.parameters().get(1).type());
    assertTrue(guarded.parameters().get(3).hasAttribute("System", "ParamArrayAttribute"));
    assertFalse(guarded.parameters().get(3).hasAttribute("", "ParamArrayAttribute"));
    assertTrue(program.hasAttribute("Sample", "Tag"));
    assertEquals("abs", program.findMethod("Absolute", INT32).pinvoke().entryPoint());
    assertEquals("add_Changed", program.findEvent("Changed").adder().name());
    assertEquals("set_Item", pool.findProperty("Item").setter().name());
    assertEquals("Convert", pool.overrides().get(0).declaration().name());
    assertEquals(
        Fixtures.system("IDisposable"),
        pool.genericParameters().get(0).constraints().get(0).type());
    assertInstanceOf(ModifiedType.class, pool.findField("Count").type());
    assertEquals(new TypeLayout(2, 16), overlay.layout());
    assertEquals(3, overlay.findField("Top").offset());
    assertEquals(MSCORLIB, module.findExportedType("System", "Environment").implementation());
    assertEquals(
        new Resource.Embedded("note", Blob.of("a note".getBytes(UTF_8))),
        module.resources().get(0));
  }

  @Test
  void aDefinitionIsInOneListAtATime() {
    ModuleDefinition module = Fixtures.library("lists");
    TypeDefinition outer = Fixtures.addClass(module, "Outer");
    TypeDefinition inner = Fixtures.addClass(module, "Inner");

    assertThrows(IllegalArgumentException.class, () -> outer.nestedTypes().add(inner));
    module.types().removeAll(List.of(outer, inner));
    outer.nestedTypes().add(inner);

    assertEquals("Outer/Inner", inner.fullName());
    assertThrows(IllegalArgumentException.class, () -> inner.nestedTypes().add(outer));
    assertThrows(InvalidModuleException.class, inner::module);
  }

  @Test
  void threadsThatReadAtOnceSeeTheSameObjects() throws Exception {
    Path file = Mono.framework().resolve("System.Numerics.dll");
    Resolver resolver = Resolver.inFolders(Mono.framework());
    String expected = FullRead.of(ModuleDefinition.read(file), resolver);
    ModuleDefinition shared = ModuleDefinition.read(file);
    CyclicBarrier start = new CyclicBarrier(6);
    Callable<List<Object>> reader =
        () -> {
          start.await();
          MethodBody body = shared.findType("System.Numerics", "Complex").methods().get(3).body();
          return List.of(body, FullRead.of(shared, resolver), shared.allTypes());
        };
    ExecutorService pool = Executors.newFixedThreadPool(start.getParties());
    try {
      List<Future<List<Object>>> results =
          pool.invokeAll(Collections.nCopies(start.getParties(), reader));

      assertEquals(expected, results.get(0).get().get(1));
      for (Future<List<Object>> result : results) {
        assertEquals(results.get(0).get(), result.get());
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void listsWhatAFileRefersTo() {
    FieldReference empty = new FieldReference(Fixtures.system("String"), "Empty", STRING);
    ModuleDefinition built =
        Fixtures.program(
            new MethodBody()
                .add(OpCode.LDSFLD, empty)
                .add(OpCode.CALL, Fixtures.write(STRING))
                .add(OpCode.RET));

    ModuleDefinition read = reread(built);

    assertEquals(
        List.of("Object", "String", "Console"),
        read.referencedTypes().stream().map(TypeReference::name).toList());
    assertEquals(List.of(Fixtures.write(STRING)), read.referencedMethods());
    assertEquals(List.of(empty), read.referencedFields());
    assertEquals(List.of(), built.referencedTypes());
  }

  @Test
  void accessorsAreEditedInPlace() throws IOException {
    TypeDefinition odd = ModuleDefinition.read(Fixtures.oddities(folder)).findType("Odd");
    EventDefinition event = odd.findEvent("Touched");
    MethodDefinition reset = odd.findMethod("Reset");

    event.setAdder(reset);
    event.setRaiser(null);

    assertEquals(
        List.of(
            new Accessor(Accessor.Role.ADDER, reset),
            new Accessor(Accessor.Role.OTHER, reset),
            new Accessor(Accessor.Role.REMOVER, event.remover())),
        event.accessors());
    assertNull(event.raiser());
  }

  @Test
  void parametersKeepTheirNamesWhenTheSignatureChanges() throws IOException {
    MethodDefinition twice =
        ModuleDefinition.read(Fixtures.oddities(folder))
            .findType("<Module>")
            .findMethod("Twice", INT32);

    twice.setSignature(MethodSignature.ofStatic(INT32, INT64, STRING));

    assertEquals("[int64 x, string ]", twice.parameters().toString());
  }

  @Test
  void aWriteFollowsALinkAndNamesAFileThatItCannotMake() throws IOException {
    ModuleDefinition module = Fixtures.library("linked");
    Path target = Files.writeString(folder.resolve("target.dll"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link.dll"), target);
    Path lost = folder.resolve("missing/lost.dll");

    module.write(link);

    assertEquals("linked.dll", ModuleDefinition.read(target).name());
    assertEquals(
        lost + ": its folder does not exist",
        assertThrows(IOException.class, () -> module.write(lost)).getMessage());
    assertEquals(
        folder + ": is not a regular file",
        assertThrows(IOException.class, () -> module.write(folder)).getMessage());
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
    Path file = Files.writeString(folder.resolve("program.exe"), "old");
    Files.createDirectories(folder.resolve("program.pdb/in the way"));
    ModuleDefinition sound = Fixtures.program(new MethodBody().add(OpCode.RET));

    assertThrows(
        InvalidModuleException.class, () -> Fixtures.program(new MethodBody()).write(file));
    assertThrows(IOException.class, () -> sound.write(file, WriteOptions.DEFAULT.withSymbols()));

    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(2, files.count());
    }
  }
}
