package dev.laboras.cil.internal.pe;

import dev.laboras.cil.Blob;
import dev.laboras.cil.internal.bytes.ByteSink;

/** What the writer of a module puts in the image, besides the metadata. */
public final class ImageContent {
  public static final int RESOURCE_ALIGNMENT = 8;

  static final int TEXT_RVA = 0x2000;

  /** The import address table and the CLI header come first in the text section. */
  static final int CODE_RVA = TEXT_RVA + 8 + PeFormat.CLI_HEADER_SIZE;

  public final ByteSink code = new ByteSink(4096);
  final ByteSink resources = new ByteSink();
  final ByteSink data = new ByteSink();

  /** Returns the address of the next byte of {@link #code}. */
  public int nextCodeRva() {
    return CODE_RVA + code.size();
  }

  /** Adds a managed resource, and returns its offset among them. */
  public int addResource(Blob resource, int alignment) {
    int offset = resources.align(alignment).size();
    resources.i32(resource.length()).bytes(resource.toArray());
    return offset;
  }

  /** Adds a field's data, and returns its offset in the data section. */
  public int addData(Blob bytes, int alignment) {
    int offset = data.align(alignment).size();
    data.bytes(bytes.toArray()).zeros(bytes.isEmpty() ? 1 : 0);
    return offset;
  }
}
