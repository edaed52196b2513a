package dev.laboras.cil.internal.pe;

import dev.laboras.cil.Blob;
import dev.laboras.cil.internal.bytes.ByteCursor;
import dev.laboras.cil.manifest.Win32Resource;
import java.util.ArrayList;
import java.util.List;

/** Flattens the three levels of native resources: type, name and language. */
final class ResourceTreeReader {
  private static final String PART = "Win32 resources";
  private static final int OFFSET_MASK = 0x7FFFFFFF;
  private static final int ENTRY_SIZE = 8;

  private record Entry(Win32Resource.Id id, int offset) {}

  private final PeImage image;
  private final int root;
  private int entriesLeft;

  ResourceTreeReader(PeImage image, int root) {
    this.image = image;
    this.root = root;
    this.entriesLeft = image.file.size() / ENTRY_SIZE;
  }

  List<Win32Resource> read() {
    List<Win32Resource> resources = new ArrayList<>();
    for (Entry type : directory(0, true)) {
      for (Entry name : directory(type.offset, true)) {
        for (Entry language : directory(name.offset, false)) {
          ByteCursor leaf = image.at(root + language.offset, 16, PART);
          int rva = leaf.i32();
          int size = leaf.i32();
          Blob data = size == 0 ? Blob.EMPTY : image.data(rva, size, PART);
          resources.add(
              new Win32Resource(type.id, name.id, language.id.number(), leaf.i32(), data));
        }
      }
    }
    return resources;
  }

  private List<Entry> directory(int offset, boolean ofDirectories) {
    ByteCursor header = image.at(root + offset, 16, PART).skip(12);
    int count = header.u16() + header.u16();
    entriesLeft -= count;
    if (entriesLeft < 0) {
      throw header.damaged("the resource directories refer to each other");
    }
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      ByteCursor in = image.at(root + offset + 16 + i * ENTRY_SIZE, ENTRY_SIZE, PART);
      int id = in.i32();
      int target = in.i32();
      if ((target < 0) != ofDirectories) {
        throw in.damaged("the resource tree does not have three levels");
      }
      entries.add(new Entry(id < 0 ? name(id) : Win32Resource.Id.of(id), target & OFFSET_MASK));
    }
    return entries;
  }

  private Win32Resource.Id name(int id) {
    int rva = root + (id & OFFSET_MASK);
    int length = image.at(rva, 2, PART).u16();
    return Win32Resource.Id.of(image.at(rva, 2 + 2 * length, PART).skip(2).utf16(length));
  }
}
