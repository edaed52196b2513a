package dev.laboras.cil.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.cil.Blob;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

final class DigestsTest {
  @Property(tries = 200, seed = "11")
  void theTokenIsTheEndOfTheJdksSha1(@ForAll @IntRange(min = 1, max = 200) int length)
      throws NoSuchAlgorithmException {
    byte[] key = new byte[length];
    new Random(length).nextBytes(key);
    long last = ByteBuffer.wrap(MessageDigest.getInstance("SHA-1").digest(key)).getLong(12);

    assertEquals(
        HexFormat.of().toHexDigits(Long.reverseBytes(last)),
        Digests.publicKeyToken(Blob.of(key)).toString());
  }

  @Test
  void everyBitOfTheContentChangesTheId() {
    Set<UUID> ids = new HashSet<>();
    for (int bit = 0; bit < 8 * 203; bit++) {
      byte[] content = new byte[203];
      content[bit / 8] = (byte) (1 << (bit % 8));
      ids.add(Digests.contentId(content));
    }

    assertEquals(8 * 203, ids.size());
  }
}
