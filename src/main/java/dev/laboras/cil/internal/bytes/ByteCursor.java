package dev.laboras.cil.internal.bytes;

import dev.laboras.cil.Blob;
import dev.laboras.cil.error.BadImageException;
import java.util.UUID;

/** Reads a range of bytes in order. Passing its end is a {@link BadImageException}. */
public final class ByteCursor {
  private final Region region;
  private final byte[] bytes;
  private final int start;
  private final int end;
  private int position;

  ByteCursor(Region region, int start, int end) {
    this.region = region;
    this.bytes = region.bytes;
    this.start = start;
    this.end = end;
    this.position = start;
  }

  public static ByteCursor of(Blob blob, String what) {
    return new Region(blob.toArray(), what, "its value", 0).cursor();
  }

  public BadImageException damaged(String problem) {
    return region.damaged(position, problem);
  }

  /** Returns the offset from the start of the range. */
  public int offset() {
    return position - start;
  }

  public int remaining() {
    return end - position;
  }

  public boolean hasMore() {
    return position < end;
  }

  public ByteCursor seek(int offset) {
    if (offset < 0 || offset > end - start) {
      throw damaged("the offset 0x" + Integer.toHexString(offset) + " lies outside the data");
    }
    position = start + offset;
    return this;
  }

  public ByteCursor skip(int count) {
    take(count);
    return this;
  }

  private int take(int count) {
    if (count < 0 || count > end - position) {
      throw damaged("the data ends too early");
    }
    position += count;
    return position - count;
  }

  /** Consumes some bytes, and returns a cursor over them alone. */
  public ByteCursor slice(int length) {
    int at = take(length);
    return new ByteCursor(region, at, position);
  }

  public int peek() {
    int next = u8();
    position--;
    return next;
  }

  public int u8() {
    if (position >= end) {
      throw damaged("the data ends too early");
    }
    return bytes[position++] & 0xFF;
  }

  public int u16() {
    int at = take(2);
    return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8;
  }

  public int i32() {
    int at = take(4);
    return (bytes[at] & 0xFF)
        | (bytes[at + 1] & 0xFF) << 8
        | (bytes[at + 2] & 0xFF) << 16
        | bytes[at + 3] << 24;
  }

  public long i64() {
    return (i32() & 0xFFFFFFFFL) | (long) i32() << 32;
  }

  /** Reads an unsigned number of up to eight bytes. */
  public long bits(int size) {
    long value = 0;
    for (int i = 0; i < size; i++) {
      value |= (long) u8() << (8 * i);
    }
    return value;
  }

  /** Reads an unsigned integer of one, two or four bytes (II.23.2). */
  public int compressed() {
    int first = u8();
    if (first < 0x80) {
      return first;
    } else if (first < 0xC0) {
      return (first & 0x3F) << 8 | u8();
    } else if (first < 0xE0) {
      return (first & 0x1F) << 24 | u8() << 16 | u8() << 8 | u8();
    }
    throw damaged("a compressed integer is malformed");
  }

  /** Reads a signed compressed integer, whose sign was rotated into its lowest bit. */
  public int signedCompressed() {
    int before = position;
    int rotated = compressed();
    int size = position - before;
    int sign = size == 1 ? -0x40 : size == 2 ? -0x2000 : -0x10000000;
    return (rotated >> 1) | ((rotated & 1) == 0 ? 0 : sign);
  }

  /** Reads how many items follow. Each takes a byte at least, which bounds what is allocated. */
  public int count() {
    int count = compressed();
    if (count > remaining()) {
      throw damaged("a count of " + count + " exceeds the data");
    }
    return count;
  }

  public Blob blob(int length) {
    return Blob.of(bytes, take(length), length);
  }

  public String utf8(int length) {
    return Utf8.decode(bytes, take(length), length);
  }

  /** Reads a name that is padded with NULs to a size. */
  public String paddedUtf8(int size) {
    String padded = utf8(size);
    int nul = padded.indexOf(0);
    return nul < 0 ? padded : padded.substring(0, nul);
  }

  /** Reads code units as they are, where a charset would replace a lone surrogate. */
  public String utf16(int units) {
    int at = take(units * 2);
    char[] text = new char[units];
    for (int i = 0; i < units; i++, at += 2) {
      text[i] = (char) ((bytes[at] & 0xFF) | bytes[at + 1] << 8);
    }
    return new String(text);
  }

  public UUID guid() {
    return new UUID((long) i32() << 32 | (long) u16() << 16 | u16(), Long.reverseBytes(i64()));
  }
}
