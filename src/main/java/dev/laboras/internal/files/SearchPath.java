package dev.laboras.internal.files;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds programs as a shell does. */
public final class SearchPath {
  private static final boolean WINDOWS = File.separatorChar == '\\';

  private SearchPath() {}

  /** Returns whether this is Windows, which runs assemblies for the .NET Framework itself. */
  public static boolean isWindows() {
    return WINDOWS;
  }

  /** Returns the first {@code program} on the {@code PATH} of {@code environment}, if any. */
  public static @Nullable Path find(String program, Map<String, String> environment) {
    String folders = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    for (String folder : folders.split(File.pathSeparator, -1)) {
      Path found = folder.isEmpty() ? null : findIn(new File(folder), program);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Returns {@code program} if {@code folder} holds it. */
  public static @Nullable Path findIn(File folder, String program) {
    File file = new File(folder, WINDOWS ? program + ".exe" : program);
    return file.isFile() && file.canExecute() ? file.toPath() : null;
  }
}
