package dev.laboras.cil.resolve;

import static dev.laboras.cil.Fixtures.MSCORLIB;
import static dev.laboras.cil.Fixtures.reread;
import static dev.laboras.cil.signature.PrimitiveType.STRING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.laboras.cil.Fixtures;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.error.ResolutionException;
import dev.laboras.cil.manifest.ExportedType;
import dev.laboras.cil.manifest.Version;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.member.MethodReference;
import dev.laboras.cil.signature.AssemblyReference;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.NamedType;
import dev.laboras.cil.signature.TypeReference;
import dev.laboras.testing.Mono;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class ResolverTest {
  private final Resolver resolver = Resolver.inFolders(Mono.framework());

  private static AssemblyReference assembly(String name) {
    return new AssemblyReference(name, Version.ZERO);
  }

  private void addFacade(String name, AssemblyReference target) {
    ModuleDefinition facade = Fixtures.library(name);
    ExportedType outer = ExportedType.forwarder("System", "Environment", target);
    facade.exportedTypes().addAll(List.of(outer.nested("SpecialFolder"), outer));
    resolver.register(reread(facade));
  }

  @Test
  void followsAChainOfForwardersToANestedType() {
    addFacade("First", assembly("Second"));
    addFacade("Second", MSCORLIB);
    TypeReference outer = TypeReference.ofClass(assembly("First"), "System", "Environment");

    TypeDefinition nested = resolver.resolve(TypeReference.ofValueType(outer, "", "SpecialFolder"));

    assertEquals("System.Environment/SpecialFolder", nested.fullName());
    assertSame(resolver.resolve(MSCORLIB), nested.module());
    assertNull(resolver.resolve(assembly("First")).findExportedType("", "SpecialFolder"));
    assertEquals(2, resolver.resolve(assembly("First")).exportedTypes().size());
  }

  @Test
  void aCycleOfForwardersIsReported() {
    addFacade("First", assembly("Second"));
    addFacade("Second", assembly("First"));

    assertFails(
        "the type System.Environment is forwarded in a cycle through [First.dll, Second.dll]",
        TypeReference.ofClass(assembly("First"), "System", "Environment"));
  }

  @Test
  void saysWhatIsMissing() {
    assertFails(
        "cannot find the assembly Absent", TypeReference.ofClass(assembly("Absent"), "", "T"));
    assertFails("cannot find the type System.Absent in mscorlib.dll", Fixtures.system("Absent"));
    assertFails(
        "cannot find the assembly ../4.5/mscorlib",
        TypeReference.ofClass(assembly("../4.5/mscorlib"), "System", "Object"));
  }

  private void assertFails(String message, NamedType type) {
    assertEquals(
        message,
        assertThrows(ResolutionException.class, () -> resolver.resolve(type)).getMessage());
  }

  @Test
  void resolvesEveryMemberThatAProgramUses(@TempDir Path folder) throws IOException {
    int resolved = 0;
    for (TypeDefinition type : ModuleDefinition.read(Fixtures.features(folder)).allTypes()) {
      for (MethodDefinition method : type.methods()) {
        for (Instruction instruction :
            method.hasBody() ? method.body().instructions() : List.<Instruction>of()) {
          if (instruction instanceof Instruction.OnMethod call) {
            assertEquals(call.method().name(), resolver.resolve(call.method()).name());
            resolved++;
          } else if (instruction instanceof Instruction.OnField use) {
            assertEquals(use.field().name(), resolver.resolve(use.field()).name());
          }
        }
      }
    }
    assertTrue(resolved > 40);
  }

  @Test
  void findsInheritedMembersAndSurvivesATypeThatExtendsItself() {
    Method inherited =
        new MethodReference(
            Fixtures.system("FormatException"), "get_Message", MethodSignature.ofInstance(STRING));
    TypeDefinition loop = Fixtures.addClass(Fixtures.library("loop"), "Loop");
    loop.setBaseType(loop);

    assertEquals("Exception", resolver.resolve(inherited).declaringType().name());
    assertThrows(ResolutionException.class, () -> resolver.resolve(inherited.on(loop)));
  }

  @Test
  void asksItsLocatorOnceForAnAssembly() throws IOException {
    ModuleLocator locator = mock(ModuleLocator.class);
    when(locator.locate(MSCORLIB)).thenReturn(Fixtures.mscorlib());
    Resolver caching = new Resolver(locator);

    assertSame(caching.resolve(Fixtures.system("Math")), caching.resolve(Fixtures.system("Math")));
    verify(locator).locate(MSCORLIB);
  }
}
