package dev.laboras;

import dev.laboras.source.Diagnostic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the files of the libraries that a user named. */
final class References {
  private References() {}

  /** Returns each library's file once, and reports those that are not there. */
  static List<Path> resolve(List<Path> names, Path framework, List<Diagnostic> errors) {
    List<Path> files = new ArrayList<>();
    for (Path name : names) {
      Path file = find(name, framework);
      if (file == null) {
        errors.add(notFound(name, framework));
      } else if (!files.contains(file)) {
        files.add(file);
      }
    }
    return files;
  }

  private static @Nullable Path find(Path name, Path framework) {
    List<Path> places =
        isBare(name)
            ? List.of(name, framework.resolve(name), framework.resolve("Facades").resolve(name))
            : List.of(name);
    for (String extension : List.of("", ".dll")) {
      for (Path place : places) {
        Path file = Path.of(place + extension);
        if (Files.isRegularFile(file)) {
          return file;
        }
      }
    }
    return null;
  }

  private static boolean isBare(Path name) {
    return name.getParent() == null && !name.isAbsolute();
  }

  private static Diagnostic notFound(Path name, Path framework) {
    if (Files.isDirectory(name)) {
      return DriverMessage.REFERENCE_IS_FOLDER.at(null, name);
    }
    Diagnostic error = DriverMessage.REFERENCE_NOT_FOUND.at(null, name);
    if (!isBare(name)) {
      return error;
    }
    error = error.withNote(null, "looked in the current folder and in '" + framework + "'");
    String[] libraries = framework.toFile().list();
    for (String library : libraries == null ? new String[0] : libraries) {
      if (library.equalsIgnoreCase(name.toString()) || library.equalsIgnoreCase(name + ".dll")) {
        return error.withHelp("did you mean '" + library + "'?");
      }
    }
    return error;
  }
}
