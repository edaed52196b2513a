package dev.laboras;

import dev.laboras.internal.files.FileNames;
import dev.laboras.source.Diagnostic;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The class that a source becomes.
 *
 * @param namespace its folders below a root, joined by dots
 * @param name its file name without the extension
 */
record ClassName(String namespace, String name) {
  /** Names every source, and reports those that lie under no root or share a name. */
  static List<ClassName> of(List<Source> sources, List<Path> roots, List<Diagnostic> errors) {
    List<ClassName> names = new ArrayList<>();
    Map<String, Source> taken = new HashMap<>();
    for (Source source : sources) {
      List<String> folders = folders(new File(source.name()), roots);
      if (folders == null) {
        errors.add(outsideRoots(source, roots));
        continue;
      }
      ClassName name = new ClassName(namespace(folders), identifier(FileNames.stem(source.name())));
      Source earlier = taken.putIfAbsent(name.toString(), source);
      if (earlier != null) {
        errors.add(clash(earlier, source, name));
      }
      names.add(name);
    }
    return names;
  }

  /** Returns the folders between the nearest root and {@code file}, or null under no root. */
  private static @Nullable List<String> folders(File file, List<Path> roots) {
    if (roots.isEmpty()) {
      File folder = file.getParentFile();
      return folder == null || file.isAbsolute() ? List.of() : FileNames.parts(folder);
    }
    File folder = Objects.requireNonNullElse(file.getAbsoluteFile().getParentFile(), file);
    List<String> nearest = null;
    for (Path root : roots) {
      List<String> below = below(root.toFile().getAbsoluteFile(), folder);
      if (below == null) {
        below = below(withoutLinks(root.toFile()), withoutLinks(folder));
      }
      if (below != null && (nearest == null || below.size() < nearest.size())) {
        nearest = below;
      }
    }
    return nearest;
  }

  private static @Nullable List<String> below(File root, File folder) {
    List<String> prefix = FileNames.parts(root);
    List<String> parts = FileNames.parts(folder);
    return parts.size() >= prefix.size() && parts.subList(0, prefix.size()).equals(prefix)
        ? parts.subList(prefix.size(), parts.size())
        : null;
  }

  private static File withoutLinks(File folder) {
    try {
      return folder.getCanonicalFile();
    } catch (IOException e) {
      return folder.getAbsoluteFile();
    }
  }

  private static String namespace(List<String> folders) {
    List<String> names = new ArrayList<>();
    for (String part : String.join(".", folders).split("\\.", -1)) {
      if (!part.isEmpty()) {
        names.add(identifier(part));
      }
    }
    return String.join(".", names);
  }

  /** Returns a name that programs can write: {@code word-count} becomes {@code word_count}. */
  private static String identifier(String text) {
    StringBuilder name = new StringBuilder();
    if (text.isEmpty() || Character.isDigit(text.codePointAt(0))) {
      name.append('_');
    }
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      boolean fits =
          Character.isLetterOrDigit(c) || Character.getType(c) == Character.NON_SPACING_MARK;
      name.appendCodePoint(fits ? c : '_');
    }
    return name.toString();
  }

  private static Diagnostic outsideRoots(Source source, List<Path> roots) {
    Diagnostic error = DriverMessage.OUTSIDE_ROOTS.at(null, source);
    for (Path root : roots) {
      String fact = root.toFile().isDirectory() ? "' is a root" : "' is a root, but not a folder";
      error = error.withNote(null, "'" + root + fact);
    }
    return error;
  }

  private static Diagnostic clash(Source earlier, Source later, ClassName name) {
    return earlier.name().equals(later.name())
        ? DriverMessage.GIVEN_TWICE.at(null, later)
        : DriverMessage.SAME_CLASS
            .at(null, earlier, later, name)
            .withHelp("rename one, or use /root so that their folders become namespaces");
  }

  @Override
  public String toString() {
    return namespace.isEmpty() ? name : namespace + "." + name;
  }
}
