package dev.laboras.internal.types;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.laboras.testing.Mono;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypeSystemTest {
  private final TypeSystem types = TypeSystem.open(Mono.framework(), List.of());
  private final Type integer = types.of(Primitive.INT32);

  @Test
  void equalTypesAreOneObject() {
    NamedType list = types.framework("System.Collections.Generic", "List`1");
    assertSame(
        list.instantiate(List.of(integer)), list.instantiate(List.of(types.system("Int32"))));
    assertSame(types.array(integer, 2), types.array(integer, 2));
    assertSame(
        types.function(integer, List.of(integer)), types.function(integer, List.of(integer)));
  }

  @Test
  void typesAreSpeltAsInSource() {
    NamedType map =
        types
            .framework("System.Collections.Generic", "Dictionary`2")
            .instantiate(List.of(types.string(), types.array(integer, 2)));
    Type enumerator = map.method("GetEnumerator", List.of()).result();
    assertEquals("Dictionary<string, int[,]>.Enumerator", enumerator.toString());
    assertEquals(
        "void(int)[]",
        types.array(types.function(types.voidType(), List.of(integer)), 1).toString());
  }

  @Test
  void anOverrideInAClassGivesWayToItsDeclaration() {
    assertSame(
        types.object(), types.system("Version").method("ToString", List.of()).declaringType());
    assertSame(integer, types.system("Int32").method("ToString", List.of()).declaringType());
  }

  @Test
  void aSignatureLeadsIntoAnAssemblyThatIsNotReferenced(@TempDir Path folder) {
    Path library =
        Mono.csharp(
            folder.resolve("Links.dll"), "public class Links { public static System.Uri Home; }");
    Library names = TypeSystem.open(Mono.framework(), List.of(library)).library();

    Member home = names.findTypes("", "Links", Library.Effort.LIKELY).get(0).members("Home").get(0);
    assertEquals("System", ((NamedType) ((FieldSymbol) home).type()).home().name());
    assertEquals(List.of(), names.findTypes("System", "Uri", Library.Effort.THOROUGH));
  }
}
