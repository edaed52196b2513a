package dev.laboras.cil.internal.model;

import dev.laboras.cil.image.EncodedModule;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;

/** Brings images from the disk and puts them back. */
public final class ModuleFiles {
  private ModuleFiles() {}

  public static ByteBuffer map(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a folder");
    }
    // Windows cannot replace or delete a mapped file until the mapping is collected.
    if (java.io.File.separatorChar == '\\') {
      return ByteBuffer.wrap(Files.readAllBytes(file));
    }
    try (FileChannel channel = FileChannel.open(file)) {
      long size = Math.min(channel.size(), Integer.MAX_VALUE);
      return channel.map(FileChannel.MapMode.READ_ONLY, 0, size);
    }
  }

  public static Path symbolsOf(Path image) {
    return image.resolveSibling(symbolsName(String.valueOf(image.getFileName())));
  }

  public static String symbolsName(String imageName) {
    int dot = imageName.lastIndexOf('.');
    return (dot < 0 ? imageName : imageName.substring(0, dot)) + ".pdb";
  }

  /** Writes through a symbolic link, and never puts a file in the place of a folder or a device. */
  public static void write(Path file, EncodedModule module) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      throw new FileSystemException(file.toString(), null, "is not a regular file");
    }
    try {
      replace(exists ? file.toRealPath() : file, symbolsOf(file), module);
    }
    // The staged file's name means nothing to the caller.
    catch (NoSuchFileException e) {
      throw new NoSuchFileException(file.toString(), null, "its folder does not exist");
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(file.toString(), null, "its folder is not writable");
    }
  }

  /** Stages every file before it replaces any, so a full disk leaves the old ones as they were. */
  private static void replace(Path file, Path symbolsFile, EncodedModule module)
      throws IOException {
    Path stagedImage = staging(file, ".image");
    Path stagedSymbols = staging(symbolsFile, ".symbols");
    try {
      Files.write(stagedImage, module.image(), StandardOpenOption.CREATE_NEW);
      byte[] symbols = module.symbols();
      if (symbols != null) {
        Files.write(stagedSymbols, symbols, StandardOpenOption.CREATE_NEW);
        Files.move(stagedSymbols, symbolsFile, StandardCopyOption.ATOMIC_MOVE);
      }
      Files.move(stagedImage, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(stagedImage);
      Files.deleteIfExists(stagedSymbols);
    }
  }

  private static Path staging(Path file, String suffix) {
    return file.resolveSibling("." + Long.toHexString(new Random().nextLong()) + suffix);
  }
}
