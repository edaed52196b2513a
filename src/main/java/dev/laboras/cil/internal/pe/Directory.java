package dev.laboras.cil.internal.pe;

import dev.laboras.cil.internal.bytes.ByteCursor;
import dev.laboras.cil.internal.bytes.ByteSink;

/** A range of an image, by its address once loaded. */
record Directory(int rva, int size) {
  static final Directory NONE = new Directory(0, 0);

  static Directory read(ByteCursor in) {
    return new Directory(in.i32(), in.i32());
  }

  void write(ByteSink out) {
    out.i32(rva).i32(size);
  }
}
