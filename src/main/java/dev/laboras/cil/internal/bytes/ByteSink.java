package dev.laboras.cil.internal.bytes;

import dev.laboras.cil.Blob;
import dev.laboras.cil.error.InvalidModuleException;
import java.util.Arrays;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A buffer that grows as it is written. */
public final class ByteSink {
  private byte[] bytes;
  private int size;

  public ByteSink() {
    this(32);
  }

  public ByteSink(int capacity) {
    bytes = new byte[capacity];
  }

  public static int alignUp(int value, int alignment) {
    return (value + alignment - 1) & -alignment;
  }

  public int size() {
    return size;
  }

  /** Returns the backing array, which is valid up to {@link #size} and until the next write. */
  public byte[] array() {
    return bytes;
  }

  public byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  public Blob toBlob() {
    return Blob.of(bytes, 0, size);
  }

  /** Appends room for some bytes, and returns where it starts. */
  private int grow(int count) {
    int at = size;
    size = at + count;
    if (size > bytes.length) {
      enlarge();
    }
    return at;
  }

  /** Stands apart so that {@link #grow} is small enough for the JIT to inline. */
  private void enlarge() {
    bytes = Arrays.copyOf(bytes, Math.max(size, bytes.length * 2));
  }

  public ByteSink u8(int value) {
    int at = grow(1);
    bytes[at] = (byte) value;
    return this;
  }

  public ByteSink u16(int value) {
    int at = grow(2);
    bytes[at] = (byte) value;
    bytes[at + 1] = (byte) (value >> 8);
    return this;
  }

  public ByteSink i32(int value) {
    int at = grow(4);
    put32(bytes, at, value);
    return this;
  }

  public ByteSink i64(long value) {
    return i32((int) value).i32((int) (value >> 32));
  }

  /** Writes the low bytes of a number. */
  public ByteSink bits(long value, int count) {
    int at = grow(count);
    for (int i = 0; i < count; i++) {
      bytes[at + i] = (byte) (value >> (8 * i));
    }
    return this;
  }

  public static void put32(byte[] target, int at, int value) {
    target[at] = (byte) value;
    target[at + 1] = (byte) (value >> 8);
    target[at + 2] = (byte) (value >> 16);
    target[at + 3] = (byte) (value >> 24);
  }

  public ByteSink bytes(byte[] source) {
    return bytes(source, source.length);
  }

  public ByteSink bytes(ByteSink source) {
    return bytes(source.bytes, source.size);
  }

  public ByteSink bytes(byte[] source, int length) {
    int at = grow(length);
    System.arraycopy(source, 0, bytes, at, length);
    return this;
  }

  public ByteSink zeros(int count) {
    grow(count);
    return this;
  }

  public ByteSink align(int alignment) {
    return zeros(alignUp(size, alignment) - size);
  }

  /** Writes an unsigned integer in one, two or four bytes (II.23.2). */
  public ByteSink compressed(int value) {
    return compressed(value, value >>> 7 == 0 ? 1 : value >>> 14 == 0 ? 2 : 4);
  }

  /** Writes a signed integer. Its range, and not the rotated value, decides the width. */
  public ByteSink signedCompressed(int value) {
    int rotated = (value << 1) | (value >>> 31);
    if (value >= -0x40 && value < 0x40) {
      return compressed(rotated & 0x7F, 1);
    } else if (value >= -0x2000 && value < 0x2000) {
      return compressed(rotated & 0x3FFF, 2);
    } else if (value >= -0x10000000 && value < 0x10000000) {
      return compressed(rotated & 0x1FFFFFFF, 4);
    }
    throw tooBig(value);
  }

  private ByteSink compressed(int value, int width) {
    if (value >>> 29 != 0) {
      throw tooBig(value);
    }
    return width == 1
        ? u8(value)
        : width == 2
            ? u8(0x80 | value >> 8).u8(value)
            : i32(Integer.reverseBytes(0xC0000000 | value));
  }

  private static InvalidModuleException tooBig(int value) {
    return new InvalidModuleException(value + " does not fit a compressed integer");
  }

  /** Writes a length and UTF-8, or the mark of a null string (II.23.3). */
  public ByteSink serializedString(@Nullable String text) {
    if (text == null) {
      return u8(0xFF);
    }
    byte[] utf8 = Utf8.encode(text);
    return compressed(utf8.length).bytes(utf8);
  }

  /** Writes code units as they are, where a charset would replace a lone surrogate. */
  public ByteSink utf16(String text) {
    int at = grow(text.length() * 2);
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      bytes[at++] = (byte) unit;
      bytes[at++] = (byte) (unit >> 8);
    }
    return this;
  }

  public ByteSink guid(UUID guid) {
    long high = guid.getMostSignificantBits();
    i32((int) (high >> 32)).u16((int) (high >> 16)).u16((int) high);
    return i64(Long.reverseBytes(guid.getLeastSignificantBits()));
  }
}
