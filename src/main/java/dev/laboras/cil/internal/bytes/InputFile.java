package dev.laboras.cil.internal.bytes;

import dev.laboras.cil.error.BadImageException;
import java.nio.ByteBuffer;

/** The bytes of a file being read, and the account of how much has been decoded from them. */
public final class InputFile {
  /** Items up to this size are free: each has a row or an instruction of its own to pay for it. */
  public static final int SMALL_ITEM = 256;

  private static final long BASE_ALLOWANCE = 16 << 20;
  private static final long ALLOWANCE_PER_BYTE = 16;

  private final ByteBuffer buffer;
  private final String name;
  private long allowance;

  public InputFile(ByteBuffer buffer, String name) {
    this.buffer = buffer;
    this.name = name;
    this.allowance = BASE_ALLOWANCE + ALLOWANCE_PER_BYTE * buffer.limit();
  }

  public String name() {
    return name;
  }

  public int size() {
    return buffer.limit();
  }

  public void check(long offset, long length, String part) {
    if (offset < 0 || length < 0 || offset + length > size()) {
      throw damaged(part + " at 0x" + Long.toHexString(offset), "the file ends too early");
    }
  }

  /** Returns the byte at an offset that has been checked. */
  public int byteAt(int offset) {
    return buffer.get(offset) & 0xFF;
  }

  public Region region(long offset, int length, String part) {
    check(offset, length, part);
    charge(length, part);
    byte[] bytes = new byte[length];
    buffer.get((int) offset, bytes);
    return new Region(bytes, name, part, (int) offset);
  }

  /**
   * Accounts for decoding an item. A crafted file can point thousands of rows into the same large
   * data; this keeps time and memory in proportion to the file.
   */
  public void charge(int size, String part) {
    if (size > SMALL_ITEM && overdraw(size)) {
      throw damaged(part, "overlapping data expands to many times the size of the file");
    }
  }

  private synchronized boolean overdraw(int size) {
    allowance -= size;
    return allowance < 0;
  }

  public BadImageException damaged(String place, String problem) {
    return new BadImageException(BadImageException.Reason.DAMAGED, name, place, problem);
  }
}
