package dev.laboras.cil.internal.bytes;

import dev.laboras.cil.error.BadImageException;

/**
 * A part of a file, copied to an array because that is far quicker to read than a buffer before the
 * JIT has warmed up. Its fields are final, so threads may share one without a lock.
 */
public final class Region {
  public final byte[] bytes;
  private final String file;
  private final String part;
  private final int fileOffset;

  Region(byte[] bytes, String file, String part, int fileOffset) {
    this.bytes = bytes;
    this.file = file;
    this.part = part;
    this.fileOffset = fileOffset;
  }

  public ByteCursor cursor() {
    return new ByteCursor(this, 0, bytes.length);
  }

  public BadImageException damaged(int offset, String problem) {
    String place = part + " at 0x" + Integer.toHexString(fileOffset + offset);
    return new BadImageException(BadImageException.Reason.DAMAGED, file, place, problem);
  }
}
