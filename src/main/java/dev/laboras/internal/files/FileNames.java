package dev.laboras.internal.files;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Takes names apart as text, since the name of a source in memory need not be a valid path. */
public final class FileNames {
  private FileNames() {}

  /** Returns the last part of {@code path} without its extension. */
  public static String stem(String path) {
    String name = new File(path).getName();
    return name.substring(0, extensionStart(name));
  }

  /** Returns the extension in lower case with its dot, or nothing. */
  public static String extension(String path) {
    String name = new File(path).getName();
    return name.substring(extensionStart(name)).toLowerCase(Locale.ROOT);
  }

  private static int extensionStart(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0 ? dot : name.length();
  }

  /** Returns the names along {@code path}. A {@code ..} cancels the name before it, if any. */
  public static List<String> parts(File path) {
    List<String> parts = new ArrayList<>();
    for (String part : path.getPath().replace(File.separatorChar, '/').split("/", -1)) {
      if (part.equals("..")) {
        if (!parts.isEmpty()) {
          parts.remove(parts.size() - 1);
        }
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return parts;
  }
}
