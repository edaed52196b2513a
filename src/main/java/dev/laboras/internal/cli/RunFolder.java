package dev.laboras.internal.cli;

import static java.nio.file.attribute.PosixFilePermissions.asFileAttribute;
import static java.nio.file.attribute.PosixFilePermissions.fromString;

import dev.laboras.CompiledAssembly;
import dev.laboras.cil.AssemblyDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.error.BadImageException;
import dev.laboras.cil.signature.AssemblyReference;
import dev.laboras.internal.files.FileNames;
import dev.laboras.internal.files.IoErrors;
import dev.laboras.internal.files.SearchPath;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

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
      // Files.createTempDirectory would seed a SecureRandom, which is slow to start.
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      Path path = parent.resolve("laboras-" + unique).toAbsolutePath();
      return new RunFolder(
          SearchPath.isWindows()
              ? Files.createDirectory(path)
              : Files.createDirectory(path, asFileAttribute(fromString("rwx------"))));
    } catch (IOException e) {
      throw CliMessage.NO_TEMPORARY_FOLDER.failure(parent, IoErrors.reason(e));
    }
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
      throw CliMessage.NO_TEMPORARY_FOLDER.failure(path, IoErrors.reason(e));
    }
    return program;
  }

  /** Copies a library under the name that a runtime asks for, and those beside it that it uses. */
  private void copyWithDependencies(Path library) throws IOException {
    try {
      ModuleDefinition module = ModuleDefinition.read(library);
      AssemblyDefinition assembly = module.assembly();
      if (assembly == null || !isFileName(assembly.name())) {
        return;
      }
      Path copy = path.resolve(assembly.name() + ".dll");
      if (Files.exists(copy)) {
        return;
      }
      Files.copy(library, copy);
      Path symbols = library.resolveSibling(FileNames.stem(library.toString()) + ".pdb");
      Path symbolsCopy = path.resolve(assembly.name() + ".pdb");
      if (Files.isRegularFile(symbols) && !Files.exists(symbolsCopy)) {
        Files.copy(symbols, symbolsCopy);
      }
      for (AssemblyReference used : module.assemblyReferences()) {
        File beside = new File(library.toFile().getParentFile(), used.name() + ".dll");
        if (isFileName(used.name()) && beside.isFile()) {
          copyWithDependencies(beside.toPath());
        }
      }
    } catch (BadImageException ignored) {
      // The compiler did not need this one; the runtime will say so if the program does.
    }
  }

  /** An assembly's name is any text at all, and must not lead out of the folder. */
  private static boolean isFileName(String name) {
    return new File(name).getName().equals(name) && name.indexOf('\0') < 0;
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
