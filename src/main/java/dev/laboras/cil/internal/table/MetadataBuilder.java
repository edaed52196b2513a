package dev.laboras.cil.internal.table;

import dev.laboras.cil.Blob;
import dev.laboras.cil.error.FormatLimitException;
import dev.laboras.cil.error.InvalidModuleException;
import dev.laboras.cil.internal.bytes.ByteSink;
import dev.laboras.cil.internal.bytes.InputFile;
import dev.laboras.cil.internal.bytes.Utf8;
import dev.laboras.cil.internal.text.Spelling;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Collects the tables and heaps of a module or of its Portable PDB, and lays them out. */
public final class MetadataBuilder {
  /** The size of a Portable PDB's id: a GUID and a stamp. */
  public static final int PDB_ID_SIZE = 20;

  /** What {@link #userString} returns when the heap is full. */
  public static final int FULL = -1;

  private static final int USER_STRING_TOKEN = 0x70000000;
  private static final int GUID_SIZE = 16;

  public final TableBuilder tables = new TableBuilder();
  private final String version;
  private final @Nullable MetadataBuilder module;
  private final ByteSink pdbHeader = new ByteSink();
  private final ByteSink strings = new ByteSink(1024).u8(0);
  private final ByteSink userStrings = new ByteSink(1024).u8(0);
  private final ByteSink guids = new ByteSink();
  private final BlobHeap blobs = new BlobHeap();
  private final IdentityHashMap<Blob, Integer> largeBlobs = new IdentityHashMap<>();
  private final Map<String, Integer> stringOffsets = new HashMap<>();
  private final Map<String, Integer> userStringTokens = new HashMap<>();
  private final Map<UUID, Integer> guidIndexes = new HashMap<>();
  private int idPosition;

  /** Starts a module's metadata. */
  public MetadataBuilder(String version) {
    this.version = version;
    this.module = null;
  }

  /** Starts the symbols of a module whose rows are all added. */
  public MetadataBuilder(MetadataBuilder module, int entryPoint) {
    this.version = "PDB v1.0";
    this.module = module;
    pdbHeader.zeros(PDB_ID_SIZE).i32(entryPoint).i64(module.tables.present());
    module.tables.writeRowCounts(pdbHeader);
  }

  public int string(String text) {
    Integer known = text.isEmpty() ? Integer.valueOf(0) : stringOffsets.get(text);
    if (known != null) {
      return known;
    }
    byte[] utf8 = Utf8.encode(text);
    if (Utf8.contains(utf8, '\0')) {
      throw new InvalidModuleException("the name " + Spelling.quoted(text, '\'') + " holds a NUL");
    }
    int offset = strings.size();
    strings.bytes(utf8).u8(0);
    stringOffsets.put(text, offset);
    return offset;
  }

  /** Returns the token of a string literal, or {@link #FULL}. */
  public int userString(String text) {
    Integer known = userStringTokens.get(text);
    return known != null ? known : appendUserString(text);
  }

  /** Adds a literal even if the heap has it already; null adds a byte of padding. */
  public int appendUserString(@Nullable String text) {
    if (text == null) {
      userStrings.u8(0);
      return 0;
    }
    long length = text.length() * 2L + 1;
    if (userStrings.size() + 4 + length > FormatLimitException.Limit.USER_STRINGS.maximum()) {
      return FULL;
    }
    int token = USER_STRING_TOKEN | userStrings.size();
    userStrings.compressed((int) length).utf16(text).u8(needsCareInSorting(text) ? 1 : 0);
    userStringTokens.putIfAbsent(text, token);
    return token;
  }

  /** Computes the byte that ends a literal (II.24.2.4). */
  private static boolean needsCareInSorting(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x7F || c == '\'' || c == '-' || (c < ' ' && c != 0 && (c < '\t' || c > '\r'))) {
        return true;
      }
    }
    return false;
  }

  public int blob(ByteSink blob) {
    return blobs.add(blob.array(), blob.size());
  }

  public int blob(Blob blob) {
    // Many rows may share one large blob, which is then hashed only once.
    boolean large = blob.length() > InputFile.SMALL_ITEM;
    Integer offset = large ? largeBlobs.get(blob) : null;
    if (offset == null) {
      offset = blobs.add(blob.toArray(), blob.length());
      if (large) {
        largeBlobs.put(blob, offset);
      }
    }
    return offset;
  }

  /** Returns the index of a GUID; the zero GUID stands for none. */
  public int guid(UUID guid) {
    Integer known = guid.equals(new UUID(0, 0)) ? Integer.valueOf(0) : guidIndexes.get(guid);
    if (known != null) {
      return known;
    }
    guidIndexes.put(guid, guids.guid(guid).size() / GUID_SIZE);
    return guids.size() / GUID_SIZE;
  }

  /** Reserves the module's one GUID, which is filled in at {@link #idPosition}. */
  public int reserveModuleId() {
    return guids.zeros(GUID_SIZE).size() / GUID_SIZE;
  }

  /** Returns where {@link #write} left room for the id of the module or of the PDB. */
  public int idPosition() {
    return idPosition;
  }

  public int size() {
    int size = root().size() + tables.size(layout());
    for (ByteSink stream : otherStreams().values()) {
      size += stream.size();
    }
    return size;
  }

  /** Appends the metadata to a sink whose size is a multiple of four. */
  public void write(ByteSink out) {
    tables.sort();
    out.bytes(root());
    for (ByteSink stream : otherStreams().values()) {
      if (stream == (module == null ? guids : pdbHeader)) {
        idPosition = out.size();
      }
      out.bytes(stream);
    }
    tables.write(out, layout(), heapFlags(), module != null);
  }

  private Map<String, ByteSink> otherStreams() {
    Map<String, ByteSink> streams = new LinkedHashMap<>();
    if (module != null) {
      streams.put(Streams.PDB, pdbHeader);
    }
    streams.put(Streams.STRINGS, strings.align(4));
    streams.put(Streams.USER_STRINGS, userStrings.align(4));
    streams.put(Streams.GUIDS, guids);
    streams.put(Streams.BLOBS, blobs.bytes.align(4));
    return streams;
  }

  private ByteSink root() {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    for (Map.Entry<String, ByteSink> stream : otherStreams().entrySet()) {
      sizes.put(stream.getKey(), stream.getValue().size());
    }
    sizes.put(Streams.TABLES, tables.size(layout()));
    ByteSink padded = new ByteSink().bytes(Utf8.encode(version)).u8(0).align(4);
    ByteSink out = new ByteSink().i32(Streams.SIGNATURE).u16(1).u16(1).i32(0);
    out.i32(padded.size()).bytes(padded).u16(0).u16(sizes.size());
    int offset = out.size();
    for (String name : sizes.keySet()) {
      offset += 8 + ByteSink.alignUp(name.length() + 1, 4);
    }
    for (Map.Entry<String, Integer> stream : sizes.entrySet()) {
      out.i32(offset).i32(stream.getValue()).bytes(Utf8.encode(stream.getKey())).u8(0).align(4);
      offset += stream.getValue();
    }
    return out;
  }

  private int heapFlags() {
    return (strings.align(4).size() > 0xFFFF ? TableLayout.WIDE_STRINGS : 0)
        | (guids.size() > 0xFFFF ? TableLayout.WIDE_GUIDS : 0)
        | (blobs.bytes.align(4).size() > 0xFFFF ? TableLayout.WIDE_BLOBS : 0);
  }

  private TableLayout layout() {
    int[] rowCounts = tables.rowCounts.clone();
    if (module != null) {
      System.arraycopy(module.tables.rowCounts, 0, rowCounts, 0, Table.DOCUMENT.id);
    }
    return new TableLayout(rowCounts, heapFlags());
  }
}
