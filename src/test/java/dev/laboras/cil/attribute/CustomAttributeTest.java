package dev.laboras.cil.attribute;

import static dev.laboras.cil.Fixtures.reread;
import static dev.laboras.cil.signature.PrimitiveType.INT32;
import static dev.laboras.cil.signature.PrimitiveType.INT64;
import static dev.laboras.cil.signature.PrimitiveType.OBJECT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.laboras.cil.Blob;
import dev.laboras.cil.Fixtures;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.error.BadImageException;
import dev.laboras.cil.error.ResolutionException;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.resolve.Resolver;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.testing.Command;
import dev.laboras.testing.Mono;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class CustomAttributeTest {
  private static final ArgumentType BOXED = new ArgumentType.Boxed();

  @TempDir Path folder;

  private final Resolver resolver = Resolver.inFolders(Mono.framework());

  @Test
  void decodesEveryKindOfArgumentAndEncodesItAgain() throws IOException {
    ModuleDefinition module = ModuleDefinition.read(Fixtures.features(folder));
    CustomAttribute tag = module.findType("Sample", "Program").findAttribute("Sample", "Tag");

    AttributeArguments arguments = tag.decode(module, resolver);

    List<Argument> fixed = arguments.fixed();
    assertEquals(Argument.of("text"), fixed.get(0));
    assertEquals(
        new Argument(
            new ArgumentType.Enumeration("Sample.Colour", PrimitiveType.INT16), (short) 300),
        fixed.get(1));
    Fixtures.assertContains("List`1[[System.Int32", (String) fixed.get(2).value());
    assertEquals(List.of(Argument.of(1), Argument.of(2)), fixed.get(3).value());
    assertEquals(new Argument(BOXED, Argument.of(2.5)), fixed.get(4));
    assertEquals(Argument.of(9L), arguments.find("Size"));
    Argument mode = (Argument) ((List<?>) arguments.find("Extras").value()).get(1);
    assertEquals(6, ((Argument) mode.value()).value());
    assertEquals(tag, CustomAttribute.of(tag.constructor(), arguments));
  }

  @Test
  void onlyDecodingAForeignEnumNeedsAResolver() throws IOException {
    ModuleDefinition module = ModuleDefinition.read(Fixtures.features(folder));
    CustomAttribute usage = module.findType("Sample", "Tag").customAttributes().get(0);

    assertThrows(ResolutionException.class, usage::decode);
    assertEquals(0x7FFF, usage.decode(module, resolver).fixed().get(0).value());
    assertNull(module.findAttribute("Sample", "Tag").decode().fixed().get(3).value());
    assertEquals(usage, reread(module).findType("Sample", "Tag").customAttributes().get(0));
  }

  @Test
  void theRuntimeReadsWhatIsEncoded() throws IOException {
    ModuleDefinition module = ModuleDefinition.read(Fixtures.features(folder));
    List<CustomAttribute> attributes = module.findType("Sample", "Program").customAttributes();
    Argument type = new Argument(new ArgumentType.TypeName(), "System.Guid");
    Argument numbers =
        new Argument(new ArgumentType.Vector(new ArgumentType.Primitive(INT32)), List.of(7, 8));
    attributes.set(
        0,
        CustomAttribute.of(
            attributes.get(0).constructor(), "new", (short) -1, type, numbers, true));
    Path file = folder.resolve("tagged.exe");

    module.write(file);

    Fixtures.assertContains(
        "Tag(new, Red, System.Guid, 7|8, True) Size=0", Command.of("mono", file).output());
  }

  @Test
  void argumentsThatDoNotFitAreRefused() {
    Method constructor = Fixtures.constructor(Fixtures.system("A"), INT64);
    Method ofType = Fixtures.constructor(Fixtures.system("A"), Fixtures.system("Type"));

    assertThrows(IllegalArgumentException.class, () -> CustomAttribute.of(constructor));
    assertThrows(IllegalArgumentException.class, () -> CustomAttribute.of(constructor, 1));
    assertThrows(
        IllegalArgumentException.class,
        () -> CustomAttribute.of(constructor, new Argument(Argument.of("").type(), null)));
    assertThrows(IllegalArgumentException.class, () -> CustomAttribute.of(ofType, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0200", "010008", "01001d08ffffff7f", "0100510100", "01000201010099"})
  void aDamagedValueIsABadImage(String value) {
    var attribute =
        new CustomAttribute(Fixtures.constructor(Fixtures.system("A"), OBJECT), Blob.ofHex(value));

    assertEquals(
        "attribute System.A", assertThrows(BadImageException.class, attribute::decode).file());
  }

  @Test
  void securityAndMarshallingDecodeAndEncodeAgain() throws IOException {
    ModuleDefinition module = ModuleDefinition.read(Fixtures.features(folder));
    SecurityDeclaration demand =
        module.findType("Sample", "Program").findMethods("Guarded").get(0).security().get(0);
    TypeDefinition struct = module.findType("Sample", "Native");
    Marshal custom = struct.findField("Custom").marshal();

    List<SecurityDeclaration.Permission> permissions = demand.decode(module, resolver);

    assertEquals(8, permissions.get(0).properties().get(0).argument().value());
    assertEquals(demand, SecurityDeclaration.of(2, permissions));
    assertEquals(Marshal.of(0x17, 260), struct.findField("Path").marshal());
    assertEquals(List.of("", "", "Marshaller", "c"), custom.decode().names());
    assertEquals(custom, Marshal.of(custom.decode()));
  }
}
