package dev.laboras.cil.internal.table;

import dev.laboras.cil.internal.bytes.ByteSink;
import java.util.Arrays;

/** A heap of length-prefixed runs of bytes, which stores each distinct run once. */
final class BlobHeap {
  final ByteSink bytes = new ByteSink(1024).u8(0);

  /** An open-addressed table of hashes above heap offsets; 0 is a free slot. */
  private long[] slots = new long[256];

  private int count;

  int add(byte[] blob, int length) {
    if (length == 0) {
      return 0;
    }
    int hash = length;
    for (int i = 0; i < length; i++) {
      hash = (hash + blob[i]) * 0x9E3779B1;
    }
    int prefix = length < 0x80 ? 1 : length < 0x4000 ? 2 : 4;
    int slot = firstSlot(hash);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int offset = (int) slots[slot];
      if ((int) (slots[slot] >> 32) == hash && holds(offset, prefix, blob, length)) {
        return offset;
      }
    }
    int offset = bytes.size();
    bytes.compressed(length).bytes(blob, length);
    slots[slot] = (long) hash << 32 | offset;
    if (++count * 2 > slots.length) {
      grow();
    }
    return offset;
  }

  private boolean holds(int offset, int prefix, byte[] blob, int length) {
    byte[] heap = bytes.array();
    int start = offset + prefix;
    int stored = prefix == 1 ? length : prefix == 2 ? 0x8000 | length : 0xC0000000 | length;
    for (int i = 1; i <= prefix; i++, stored >>= 8) {
      if (start > bytes.size() || heap[start - i] != (byte) stored) {
        return false;
      }
    }
    return Arrays.equals(heap, start, start + length, blob, 0, length);
  }

  private int firstSlot(int hash) {
    return hash >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
  }

  private void grow() {
    long[] old = slots;
    slots = new long[old.length * 2];
    for (long entry : old) {
      if (entry != 0) {
        int slot = firstSlot((int) (entry >> 32));
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }
}
