package dev.laboras.cil.internal.pe;

import dev.laboras.cil.Blob;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.image.Machine;
import dev.laboras.cil.image.ModuleKind;
import dev.laboras.cil.internal.bytes.ByteCursor;
import dev.laboras.cil.internal.bytes.ByteSink;
import dev.laboras.cil.internal.bytes.Utf8;
import dev.laboras.cil.internal.model.Digests;
import dev.laboras.cil.internal.model.ModuleFiles;
import dev.laboras.cil.internal.table.Column;
import dev.laboras.cil.internal.table.MetadataBuilder;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Lays out the sections of an IL-only image. Nothing in it depends on the time or the machine. */
public final class PeWriter {
  private static final int CODE = 0x60000020;
  private static final int READ_ONLY_DATA = 0x40000040;
  private static final int WRITABLE_DATA = 0xC0000040;
  private static final int DISCARDABLE_DATA = 0x42000040;
  private static final int PORTABLE_PDB_VERSION = 0x504D0100;
  private static final int REPRODUCIBLE = 16;
  private static final int HIGH_LOW_RELOCATION = 0x3000;

  /** Room for the debug directory's and the imports' fixed parts, with their padding. */
  private static final int TRAILER_ALLOWANCE = 256;

  private final ModuleDefinition module;
  private final ImageContent content;
  private final MetadataBuilder metadata;
  private final PeHeaders headers;
  private final ByteSink text;

  /** Only x86 images still carry the jump into {@code mscoree.dll} that old loaders need. */
  private final boolean hasStub;

  public PeWriter(ModuleDefinition module, ImageContent content, MetadataBuilder metadata) {
    this.module = module;
    this.content = content;
    this.metadata = metadata;
    this.headers = new PeHeaders(module.kind(), module.settings());
    this.text =
        new ByteSink(content.code.size() + content.resources.size() + metadata.size() + 1024);
    this.hasStub = module.settings().machine() == Machine.I386;
  }

  /**
   * Returns the image.
   *
   * @param mvid the module's id, or null to derive it from the content
   * @param symbolsId the id of its Portable PDB, if it has one
   */
  public byte[] write(int entryPoint, @Nullable UUID mvid, @Nullable Blob symbolsId) {
    byte[] symbolsName = Utf8.encode(ModuleFiles.symbolsName(module.name()));
    text.zeros(ImageContent.CODE_RVA - ImageContent.TEXT_RVA).bytes(content.code).align(8);
    Directory resources = append(content.resources);
    Directory strongName = append(new ByteSink().zeros(module.settings().strongNameSize()));
    Directory tables = new Directory(here(), metadata.size());

    // The tables hold the addresses of field data, so its section is placed before they are
    // written.
    int dataRva =
        PeHeaders.sectionAfter(here() + tables.size() + symbolsName.length + TRAILER_ALLOWANCE);
    metadata.tables.shift(Column.FIELD_RVA_ADDRESS, dataRva);
    metadata.write(text);
    writeCliHeader(tables, entryPoint, resources, strongName);
    boolean hasWin32 = !module.win32Resources().isEmpty();
    boolean hasData = content.data.size() > 0;
    int textOffset = headers.size(1 + (hasData ? 1 : 0) + (hasWin32 ? 1 : 0) + (hasStub ? 1 : 0));
    if (symbolsId != null) {
      writeDebugDirectory(symbolsId, symbolsName, textOffset);
    }
    int stub = hasStub ? writeStartupStub() : 0;
    if (PeHeaders.sectionAfter(here()) < dataRva) {
      text.zeros(PeHeaders.sectionAfter(here()) - here() + 1);
    }

    headers.addSection(".text", text, CODE);
    if (hasData) {
      headers.addSection(".sdata", content.data, WRITABLE_DATA);
    }
    if (hasWin32) {
      ByteSink tree = ResourceTreeWriter.write(module.win32Resources(), headers.nextRva());
      headers.setDirectory(PeFormat.RESOURCE_DIRECTORY, headers.nextRva(), tree.size());
      headers.addSection(".rsrc", tree, READ_ONLY_DATA);
    }
    if (hasStub) {
      addRelocation(stub + 2);
    }
    byte[] image = headers.write(stub);

    byte[] id = new ByteSink().guid(mvid != null ? mvid : Digests.contentId(image)).toArray();
    System.arraycopy(id, 0, image, textOffset + metadata.idPosition(), id.length);
    return image;
  }

  private int here() {
    return ImageContent.TEXT_RVA + text.size();
  }

  private Directory append(ByteSink bytes) {
    Directory range = bytes.size() == 0 ? Directory.NONE : new Directory(here(), bytes.size());
    text.bytes(bytes).align(4);
    return range;
  }

  private void writeCliHeader(
      Directory tables, int entryPoint, Directory resources, Directory strongName) {
    ByteSink header = new ByteSink().i32(PeFormat.CLI_HEADER_SIZE).u16(2).u16(5);
    tables.write(header);
    header.i32(module.settings().runtimeFlags()).i32(entryPoint);
    resources.write(header);
    strongName.write(header);
    int rva = ImageContent.CODE_RVA - PeFormat.CLI_HEADER_SIZE;
    System.arraycopy(header.array(), 0, text.array(), rva - ImageContent.TEXT_RVA, header.size());
    headers.setDirectory(PeFormat.CLI_DIRECTORY, rva, PeFormat.CLI_HEADER_SIZE);
  }

  private void writeDebugDirectory(Blob symbolsId, byte[] symbolsName, int textOffset) {
    ByteCursor id = ByteCursor.of(symbolsId, "PDB id");
    ByteSink codeView = new ByteSink().i32(PeFormat.CODE_VIEW_SIGNATURE).guid(id.guid());
    codeView.i32(1).bytes(symbolsName).u8(0);
    int size = 2 * PeFormat.DEBUG_ENTRY_SIZE;
    int rva = here() + size;
    headers.setDirectory(PeFormat.DEBUG_DIRECTORY, here(), size);
    text.i32(0).i32(id.i32()).i32(PORTABLE_PDB_VERSION).i32(PeFormat.CODE_VIEW);
    text.i32(codeView.size()).i32(rva).i32(rva - ImageContent.TEXT_RVA + textOffset);
    text.zeros(12).i32(REPRODUCIBLE).zeros(12);
    text.bytes(codeView).align(4);
  }

  /** Writes the import of the runtime's entry point and a jump to it, whose address it returns. */
  private int writeStartupStub() {
    int imports = here();
    int lookupTable = imports + 40;
    int hint = lookupTable + 8;
    int library = hint + 14;
    text.i32(lookupTable).zeros(8).i32(library).i32(ImageContent.TEXT_RVA).zeros(20);
    text.i32(hint).i32(0).u16(0);
    text.bytes(Utf8.encode(module.kind() == ModuleKind.DLL ? "_CorDllMain" : "_CorExeMain")).u8(0);
    text.bytes(Utf8.encode("mscoree.dll")).u8(0);
    headers.setDirectory(PeFormat.IMPORT_DIRECTORY, imports, here() - imports);
    headers.setDirectory(PeFormat.IMPORT_ADDRESS_DIRECTORY, ImageContent.TEXT_RVA, 8);
    ByteSink.put32(text.array(), 0, hint);
    text.align(4).zeros(2);
    int stub = here();
    text.u8(0xFF).u8(0x25).i32((int) headers.imageBase() + ImageContent.TEXT_RVA);
    return stub;
  }

  private void addRelocation(int rva) {
    ByteSink block = new ByteSink().i32(rva & ~0xFFF).i32(12);
    block.u16(HIGH_LOW_RELOCATION | (rva & 0xFFF)).u16(0);
    headers.setDirectory(PeFormat.RELOCATION_DIRECTORY, headers.nextRva(), block.size());
    headers.addSection(".reloc", block, DISCARDABLE_DATA);
  }
}
