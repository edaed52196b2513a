package dev.laboras.cil.internal.model;

import dev.laboras.cil.Blob;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.UUID;

/**
 * The two hashes that the format needs. They are computed here because starting the JDK's security
 * providers takes longer than writing a small assembly.
 */
public final class Digests {
  private static final int BLOCK = 64;

  private Digests() {}

  /** Returns the last eight bytes of the key's SHA-1, reversed (II.6.3). */
  public static Blob publicKeyToken(Blob publicKey) {
    if (publicKey.isEmpty()) {
      return publicKey;
    }
    int[] hash = sha1(publicKey.toArray());
    ByteBuffer token = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
    return Blob.of(token.putInt(hash[4]).putInt(hash[3]).array());
  }

  private static int[] sha1(byte[] message) {
    ByteBuffer padded = ByteBuffer.allocate((message.length + 8) / BLOCK * BLOCK + BLOCK);
    padded.put(message).put((byte) 0x80).putLong(padded.limit() - 8, message.length * 8L).rewind();
    int[] hash = {0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476, 0xC3D2E1F0};
    int[] w = new int[80];
    while (padded.hasRemaining()) {
      int[] v = hash.clone();
      for (int i = 0; i < w.length; i++) {
        w[i] =
            i < 16
                ? padded.getInt()
                : Integer.rotateLeft(w[i - 3] ^ w[i - 8] ^ w[i - 14] ^ w[i - 16], 1);
        int next = Integer.rotateLeft(v[0], 5) + round(i, v[1], v[2], v[3]) + v[4] + w[i];
        v = new int[] {next, v[0], Integer.rotateLeft(v[1], 30), v[2], v[3]};
      }
      for (int i = 0; i < hash.length; i++) {
        hash[i] += v[i];
      }
    }
    return hash;
  }

  private static int round(int step, int b, int c, int d) {
    return switch (step / 20) {
      case 0 -> ((b & c) | (~b & d)) + 0x5A827999;
      case 1 -> (b ^ c ^ d) + 0x6ED9EBA1;
      case 2 -> ((b & c) | (b & d) | (c & d)) + 0x8F1BBCDC;
      default -> (b ^ c ^ d) + 0xCA62C1D6;
    };
  }

  /** Returns an id that tells contents apart. It is no defence against someone who forges one. */
  public static UUID contentId(byte[] bytes) {
    long high = bytes.length;
    long low = ~high;
    int whole = bytes.length & ~3;
    for (int i = 0; i < whole; i += 4) {
      long word =
          (bytes[i] & 0xFF)
              | (bytes[i + 1] & 0xFF) << 8
              | (bytes[i + 2] & 0xFF) << 16
              | (bytes[i + 3] & 0xFFL) << 24;
      high = (high ^ word) * 0x9E3779B97F4A7C15L;
      high ^= high >>> 29;
      low = (low + high) * 0xC2B2AE3D27D4EB4FL;
      low ^= low >>> 31;
    }
    for (int i = whole; i < bytes.length; i++) {
      high = mix(high + bytes[i]);
    }
    high = mix(high + low);
    low = mix(low + high);
    // The version and variant bits of a random UUID.
    return new UUID((high & ~0xF000L) | 0x4000L, (low >>> 2) | Long.MIN_VALUE);
  }

  private static long mix(long value) {
    long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }
}
