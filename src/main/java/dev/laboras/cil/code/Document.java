package dev.laboras.cil.code;

import dev.laboras.cil.Blob;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A source file, as debug symbols record it.
 *
 * @param name the path that stack traces and debuggers show
 * @param language the language's GUID, or {@link #NONE}
 * @param hashAlgorithm {@link #SHA_256}, another algorithm's GUID, or {@link #NONE}
 * @param hash the hash of the file's bytes
 */
public record Document(String name, UUID language, UUID hashAlgorithm, Blob hash) {
  /** Stands for no language, or no hash. */
  public static final UUID NONE = new UUID(0, 0);

  /** The GUID of the SHA-256 algorithm. */
  public static final UUID SHA_256 = new UUID(0x8829D00F11B84213L, 0x878B770E8597AC16L);

  /** Names a file in no known language, without a hash. */
  public Document(String name) {
    this(name, NONE, NONE, Blob.EMPTY);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Document that
        && name.equals(that.name)
        && language.equals(that.language)
        && hashAlgorithm.equals(that.hashAlgorithm)
        && hash.equals(that.hash);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
