package dev.laboras.cil.resolve;

import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.signature.AssemblyReference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks for {@code Name.dll} and {@code Name.exe} in folders, whatever their version. */
final class FolderLocator implements ModuleLocator {
  private final List<Path> folders;

  FolderLocator(List<Path> folders) {
    this.folders = folders;
  }

  @Override
  public @Nullable ModuleDefinition locate(AssemblyReference assembly) throws IOException {
    return first(assembly.name() + ".dll", assembly.name() + ".exe");
  }

  @Override
  public @Nullable ModuleDefinition locateModule(String fileName) throws IOException {
    return first(fileName);
  }

  private @Nullable ModuleDefinition first(String... fileNames) throws IOException {
    for (Path folder : folders) {
      for (String fileName : fileNames) {
        Path file = child(folder, fileName);
        if (file != null && Files.isRegularFile(file)) {
          return ModuleDefinition.read(file);
        }
      }
    }
    return null;
  }

  /** Names come from files, so one that would lead out of the folder finds nothing. */
  private static @Nullable Path child(Path folder, String fileName) {
    try {
      Path file = folder.resolve(fileName);
      return String.valueOf(file.getFileName()).equals(fileName) ? file : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }
}
