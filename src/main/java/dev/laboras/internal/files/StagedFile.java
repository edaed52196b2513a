package dev.laboras.internal.files;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** New content for a file, which waits beside it until it replaces the old in one step. */
public final class StagedFile {
  private Path target;
  private @Nullable Path staged;

  public StagedFile(Path target) {
    this.target = target;
  }

  /** Writes the content. Only a device or a pipe, which cannot be replaced, gets it at once. */
  public void write(byte[] content) throws IOException {
    if (Files.exists(target)) {
      if (Files.isDirectory(target)) {
        throw new FileSystemException(target.toString(), null, "it is a folder");
      }
      if (!Files.isRegularFile(target)) {
        Files.write(target, content);
        return;
      }
      target = target.toRealPath();
    }
    // Files.createTempFile would seed a SecureRandom, and hide the result from other users.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    staged = target.resolveSibling(".laboras-" + unique + ".tmp");
    Files.write(staged, content, StandardOpenOption.CREATE_NEW);
  }

  /** Replaces the target with what was written. */
  public void commit() throws IOException {
    if (staged != null) {
      Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
      staged = null;
    }
  }

  /** Removes what was written and not committed. */
  public void discard() {
    if (staged != null) {
      staged.toFile().delete();
    }
  }
}
