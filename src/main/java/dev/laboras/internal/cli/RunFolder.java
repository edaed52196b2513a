package dev.laboras.internal.cli;

import dev.laboras.CompiledAssembly;
import dev.laboras.internal.files.IoErrors;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The temporary folder that a program runs from, with the libraries that it needs. */
final class RunFolder {
  private final Path path;

  private RunFolder(Path path) {
    this.path = path;
  }

  static RunFolder create(Terminal terminal) {
    String chosen = terminal.variable("TMPDIR");
    Path parent = Request.path(chosen.isEmpty() ? System.getProperty("java.io.tmpdir") : chosen);
    try {
      return new RunFolder(Files.createTempDirectory(parent, "laboras-").toAbsolutePath());
    } catch (IOException e) {
      throw CliMessage.NO_TEMPORARY_FOLDER.failure(parent, IoErrors.reason(e));
    }
  }

  Path path() {
    return path;
  }

  /** Writes the program and its libraries here, and returns the program's path. */
  Path install(CompiledAssembly assembly) {
    Path program = path.resolve(assembly.fileName());
    assembly.save(program);
    try {
      for (Path library : assembly.references()) {
        if (!library.startsWith(assembly.framework().folder())) {
          copyWithDependencies(library);
        }
      }
    } catch (IOException e) {
      throw CliMessage.NO_TEMPORARY_FOLDER.failure(path.getParent(), IoErrors.reason(e));
    }
    return program;
  }

  private void copyWithDependencies(Path library) throws IOException {
    Files.copy(library, path.resolve(library.getFileName())); // WIRE
  }

  void delete() {
    delete(path.toFile());
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    for (File child : children == null ? new File[0] : children) {
      delete(child);
    }
    file.delete();
  }
}
