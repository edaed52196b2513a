package dev.laboras.cil.internal.table;

import dev.laboras.cil.internal.bytes.ByteCursor;
import dev.laboras.cil.internal.bytes.InputFile;
import dev.laboras.cil.internal.bytes.Region;
import java.util.HashMap;
import java.util.Map;

/** The root of the metadata (II.24.2.1): its version and where its streams lie. */
public final class Streams {
  static final int SIGNATURE = 0x424A5342;
  static final String TABLES = "#~";
  static final String STRINGS = "#Strings";
  static final String USER_STRINGS = "#US";
  static final String GUIDS = "#GUID";
  static final String BLOBS = "#Blob";
  static final String PDB = "#Pdb";

  private static final String UNOPTIMIZED_TABLES = "#-";
  private static final int LONGEST_ROOT = 1024;

  /** Where a stream lies in the file. */
  record Extent(int offset, int size) {}

  final InputFile file;
  private final String version;
  private final Map<String, Extent> extents = new HashMap<>();

  public Streams(InputFile file, int offset, int size) {
    this.file = file;
    file.check(offset, size, "metadata");
    ByteCursor in = file.region(offset, Math.min(size, LONGEST_ROOT), "metadata root").cursor();
    if (in.i32() != SIGNATURE) {
      throw in.damaged("the metadata's signature is missing");
    }
    version = in.skip(8).paddedUtf8(in.i32());
    for (int left = in.skip(2).u16(); left > 0; left--) {
      int start = in.i32();
      int length = in.i32();
      if (start < 0 || length < 0 || (long) start + length > size) {
        throw in.damaged("a stream lies outside the metadata");
      }
      String name = name(in);
      extents.putIfAbsent(
          name.equals(UNOPTIMIZED_TABLES) ? TABLES : name, new Extent(offset + start, length));
    }
  }

  private static String name(ByteCursor in) {
    StringBuilder name = new StringBuilder();
    String chunk;
    do {
      chunk = in.paddedUtf8(4);
      name.append(chunk);
    } while (chunk.length() == 4);
    return name.toString();
  }

  public String version() {
    return version;
  }

  /** A stream that is absent is empty. */
  Extent extent(String name) {
    return extents.getOrDefault(name, new Extent(0, 0));
  }

  Region copy(String name) {
    Extent extent = extent(name);
    return file.region(extent.offset, extent.size, name);
  }

  /** Returns the stream that ties a Portable PDB to its module. */
  public ByteCursor pdbHeader() {
    return copy(PDB).cursor();
  }
}
