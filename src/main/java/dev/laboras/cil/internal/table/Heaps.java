package dev.laboras.cil.internal.table;

import dev.laboras.cil.Blob;
import dev.laboras.cil.internal.bytes.ByteCursor;
import dev.laboras.cil.internal.bytes.InputFile;
import dev.laboras.cil.internal.bytes.Region;
import dev.laboras.cil.internal.bytes.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads the heaps. Each is copied on first use; threads that race for one both get it whole. */
public final class Heaps {
  private static final int GUID_SIZE = 16;

  private final Streams streams;
  private @Nullable Region strings;
  private @Nullable Region blobs;
  private @Nullable Region userStrings;
  private @Nullable Region guids;

  // Large items are decoded once, however many rows or instructions share them.
  private final Map<Integer, String> largeStrings = new ConcurrentHashMap<>();
  private final Map<Integer, String> largeUserStrings = new ConcurrentHashMap<>();
  private final Map<Integer, Blob> largeBlobs = new ConcurrentHashMap<>();

  Heaps(Streams streams) {
    this.streams = streams;
  }

  /** Returns the string heap's bytes, for comparing names without decoding them. */
  public byte[] stringBytes() {
    return strings().bytes;
  }

  private Region strings() {
    Region heap = strings;
    if (heap == null) {
      heap = streams.copy(Streams.STRINGS);
      strings = heap;
    }
    return heap;
  }

  /** Returns the length of a string, or {@code most} if it is no shorter. */
  private int stringLength(int offset, int most) {
    Region heap = strings();
    byte[] bytes = heap.bytes;
    for (int end = offset; end >= 0 && end < bytes.length; end++) {
      if (bytes[end] == 0 || end - offset == most) {
        return end - offset;
      }
    }
    throw heap.damaged(offset, "a name lies outside the string heap");
  }

  public String string(int offset) {
    if (offset == 0) {
      return "";
    }
    int length = stringLength(offset, InputFile.SMALL_ITEM);
    return length < InputFile.SMALL_ITEM
        ? Utf8.decode(stringBytes(), offset, length)
        : largeString(offset);
  }

  private String largeString(int offset) {
    String known = largeStrings.get(offset);
    if (known == null) {
      int length = stringLength(offset, Integer.MAX_VALUE);
      streams.file.charge(length, Streams.STRINGS);
      known = Utf8.decode(stringBytes(), offset, length);
      largeStrings.put(offset, known);
    }
    return known;
  }

  /** Compares a string with an ASCII or other text, and decodes it only in the second case. */
  public boolean stringEquals(int offset, String text) {
    byte[] bytes = stringBytes();
    if (offset < 0 || bytes.length - offset <= text.length()) {
      return string(offset).equals(text);
    }
    for (int i = 0; i < text.length(); i++) {
      if (bytes[offset + i] != text.charAt(i)) {
        return bytes[offset + i] < 0 && string(offset).equals(text);
      }
    }
    return bytes[offset + text.length()] == 0;
  }

  private Region userStrings() {
    Region heap = userStrings;
    if (heap == null) {
      heap = streams.copy(Streams.USER_STRINGS);
      userStrings = heap;
    }
    return heap;
  }

  /** Returns the literals after the heap's first byte, with null for each byte of padding. */
  public List<@Nullable String> allUserStrings() {
    List<@Nullable String> all = new ArrayList<>();
    ByteCursor in = userStrings().cursor();
    for (in.skip(Math.min(1, in.remaining())); in.hasMore(); ) {
      ByteCursor literal = in.slice(in.compressed());
      all.add(literal.hasMore() ? literal.utf16(literal.remaining() / 2) : null);
    }
    return all;
  }

  public String userString(int offset) {
    ByteCursor in = userStrings().cursor().seek(offset);
    int length = in.count();
    if (length <= InputFile.SMALL_ITEM) {
      return in.utf16(length / 2);
    }
    String known = largeUserStrings.get(offset);
    if (known == null) {
      streams.file.charge(length, Streams.USER_STRINGS);
      known = in.utf16(length / 2);
      largeUserStrings.put(offset, known);
    }
    return known;
  }

  /** Returns a cursor over a blob that is about to be decoded. */
  public ByteCursor cursor(int offset) {
    ByteCursor in = locate(offset);
    streams.file.charge(in.remaining(), Streams.BLOBS);
    return in;
  }

  private ByteCursor locate(int offset) {
    Region heap = blobs;
    if (heap == null) {
      heap = streams.copy(Streams.BLOBS);
      blobs = heap;
    }
    ByteCursor in = heap.cursor().seek(offset);
    return in.slice(offset == 0 ? 0 : in.compressed());
  }

  public Blob blob(int offset) {
    ByteCursor in = locate(offset);
    if (in.remaining() <= InputFile.SMALL_ITEM) {
      return in.blob(in.remaining());
    }
    Blob known = largeBlobs.get(offset);
    if (known == null) {
      known = cursor(offset).blob(in.remaining());
      largeBlobs.put(offset, known);
    }
    return known;
  }

  public UUID guid(int index) {
    if (index == 0) {
      return new UUID(0, 0);
    }
    Region heap = guids;
    if (heap == null) {
      heap = streams.copy(Streams.GUIDS);
      guids = heap;
    }
    return heap.cursor().seek(index >>> 24 == 0 ? (index - 1) * GUID_SIZE : -1).guid();
  }
}
