package dev.laboras.cil.internal.read;

import static dev.laboras.cil.Fixtures.reread;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.laboras.cil.Blob;
import dev.laboras.cil.Fixtures;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.error.BadImageException;
import dev.laboras.cil.error.InvalidModuleException;
import dev.laboras.cil.flags.RuntimeFlags;
import dev.laboras.cil.internal.pe.ImageContent;
import dev.laboras.cil.internal.pe.PeWriter;
import dev.laboras.cil.internal.table.MetadataBuilder;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.internal.table.TableBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class DamagedImageTest {

  @TempDir Path folder;

  private final MetadataBuilder metadata = new MetadataBuilder("v4.0.30319");
  private final TableBuilder tables = metadata.tables;
  private final ImageContent content = new ImageContent();

  /** Wraps rows that the object model would not let anyone write. */
  private ModuleDefinition crafted() {
    tables.add(Table.MODULE, 0, metadata.string("crafted"), metadata.reserveModuleId(), 0, 0);
    return ModuleDefinition.read(
        new PeWriter(Fixtures.library("crafted"), content, metadata).write(0, null, null));
  }

  private int addType(int base) {
    return tables.add(Table.TYPE_DEF, 0, metadata.string("T"), 0, base, 1, 1);
  }

  private int blob(String hex) {
    return metadata.blob(Blob.ofHex(hex));
  }

  private void assertDamaged(String message) {
    ModuleDefinition module = crafted();

    BadImageException damage = assertThrows(BadImageException.class, module::toBytes);

    assertEquals(BadImageException.Reason.DAMAGED, damage.reason());
    Fixtures.assertContains(message, damage.getMessage());
  }

  @Test
  void typesNestedInEachOther() {
    int first = addType(0);
    int second = addType(0);
    tables.add(Table.NESTED_CLASS, first, second);
    tables.add(Table.NESTED_CLASS, second, first);

    assertDamaged("types are nested in a cycle, or too deeply (table TYPE_DEF, row 1)");
  }

  @Test
  void aReferenceThatIsItsOwnScope() {
    addType(tables.add(Table.TYPE_REF, Table.TYPE_REF.token(1), metadata.string("R"), 0));

    assertDamaged("type references are nested in a cycle");
  }

  @Test
  void anExportedTypeNestedInItself() {
    tables.add(Table.EXPORTED_TYPE, 0, 0, metadata.string("E"), 0, Table.EXPORTED_TYPE.token(1));

    assertDamaged("exported types are nested in a cycle");
  }

  @ParameterizedTest
  @CsvSource({
    "1206, a signature has no named type where it needs one",
    "1f0608, modifiers refer to each other",
    "127d, a signature names a type that does not exist",
    "151204dfffffff, a count of 536870911 exceeds the data",
    "1d, the data ends too early (#Blob at 0x"
  })
  void aSpecificationThatHoldsItselfOrTooMuch(String signature, String message) {
    addType(tables.add(Table.TYPE_SPEC, blob(signature)));

    assertDamaged(message);
  }

  @Test
  void aSignatureDeeperThanTheStack() {
    addType(tables.add(Table.TYPE_SPEC, blob("1d".repeat(200_000) + "08")));

    assertDamaged("a signature nests too deeply");
  }

  @ParameterizedTest
  @CsvSource({
    "0624, an opcode is unknown",
    "0a2b7f, points outside the code",
    "122b011f00, points into an instruction",
    "1645ffffff7f, the data ends too early",
    "162801000002, call has the wrong kind of operand",
    "03300800ffffff7f00000000, the data lies outside its section"
  })
  void aDamagedBodyNamesItsMethod(String body, String message) {
    addType(0);
    tables.add(
        Table.METHOD, content.nextCodeRva(), 0, 0, metadata.string("Broken"), blob("000001"), 1);
    content.code.bytes(Blob.ofHex(body).toArray());
    MethodDefinition method = crafted().types().get(0).findMethod("Broken");

    String problem = assertThrows(BadImageException.class, method::body).problem();

    Fixtures.assertContains(message, problem);
    Fixtures.assertContains("in T::Broken", problem);
  }

  @Test
  void manyRowsThatOverlapInOneHugeName() {
    int name = metadata.string("x".repeat(100_000));
    for (int i = 0; i < 20_000; i++) {
      tables.add(Table.TYPE_DEF, 0, name + i, 0, 0, 1, 1);
    }

    assertDamaged("overlapping data expands to many times the size of the file");
  }

  @Test
  void manyMethodsThatShareOneHugeSignature() {
    addType(0);
    int signature = blob("00" + "c000ea60" + "01" + "08".repeat(60_000));
    for (int i = 0; i < 10_000; i++) {
      tables.add(Table.METHOD, 0, 0, 0, metadata.string("M"), signature, 1);
    }

    assertDamaged("overlapping data expands to many times the size of the file (parameters)");
  }

  /** Going over the name or the value for each row would take minutes. */
  @Test
  void manyRowsThatShareOneHugeNameAndValue() {
    int rows = 50_000;
    int name = metadata.string("x".repeat(4 << 20));
    int value = metadata.blob(Blob.of(new byte[4 << 20]));
    addType(0);
    for (int i = 0; i < rows; i++) {
      tables.add(Table.FIELD_MARSHAL, tables.add(Table.FIELD, 0, name, blob("0608")), value);
    }

    assertEquals(rows, reread(crafted()).types().get(0).fields().size());
  }

  @Test
  void damageIsMetOnlyWhereItLies() {
    addType(tables.add(Table.TYPE_SPEC, blob("ff")));
    tables.add(Table.TYPE_DEF, 0, metadata.string("Sound"), 0, 0, 1, 1);
    tables.add(Table.METHOD, 0, 0, 0, metadata.string("Broken"), blob("ff"), 1);
    tables.add(Table.METHOD, 0, 0, 0, metadata.string("Whole"), blob("000001"), 1);

    TypeDefinition sound = crafted().findType("", "Sound");

    assertNotNull(sound.findMethod("Whole"));
    assertThrows(BadImageException.class, () -> sound.findMethod("Broken"));
  }

  @Test
  void otherKindsOfFileAreToldApart() throws IOException {
    byte[] image = Fixtures.library("other").toBytes();
    byte[] unmanaged = image.clone();
    int cliDirectory = 0x80 + 24 + 96 + 14 * 8;
    Arrays.fill(unmanaged, cliDirectory, cliDirectory + 8, (byte) 0);

    assertReason(BadImageException.Reason.NOT_PE, new byte[0]);
    assertReason(BadImageException.Reason.NOT_PE, "text".getBytes(UTF_8));
    assertReason(BadImageException.Reason.NATIVE, unmanaged);
    assertReason(BadImageException.Reason.NATIVE, Blob.ofHex("7f454c4602").toArray());
    for (int length = 2; length < image.length; length += 61) {
      assertReason(BadImageException.Reason.DAMAGED, Arrays.copyOf(image, length));
    }
    assertThrows(IOException.class, () -> ModuleDefinition.read(folder));
  }

  private void assertReason(BadImageException.Reason reason, byte[] bytes) throws IOException {
    Path file = Files.write(Files.createTempFile(folder, "image", ".dll"), bytes);

    BadImageException refusal =
        assertThrows(BadImageException.class, () -> ModuleDefinition.read(file));

    assertEquals(reason, refusal.reason());
    assertEquals(file.toString(), refusal.file());
  }

  @Test
  void aMixedImageIsReadButNotWritten() {
    ModuleDefinition module = Fixtures.library("mixed");
    module.setSettings(module.settings().withRuntimeFlags(RuntimeFlags.NATIVE_ENTRY_POINT));

    ModuleDefinition mixed = reread(module);

    Fixtures.assertContains(
        "native code", assertThrows(InvalidModuleException.class, mixed::toBytes).getMessage());
  }
}
