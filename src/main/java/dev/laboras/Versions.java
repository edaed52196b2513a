package dev.laboras;

import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Orders folders that are named for versions, such as {@code 8.0.11} or {@code v4.7.2}. */
final class Versions implements Comparator<File> {
  private static final int MAX_DIGITS = 10;

  private Versions() {}

  /** Returns what {@code parent} holds: releases from the newest down, then previews likewise. */
  static List<File> newestFirst(File parent) {
    File[] children = parent.listFiles();
    List<File> sorted = new ArrayList<>(children == null ? List.of() : List.of(children));
    sorted.sort(new Versions());
    return sorted;
  }

  @Override
  public int compare(File a, File b) {
    return key(b.getName()).compareTo(key(a.getName()));
  }

  /** Pads every number, so that the order of texts is the order of versions. */
  private static String key(String version) {
    StringBuilder key = new StringBuilder(version.contains("-") ? "0" : "1");
    for (String part : version.split("\\.", -1)) {
      key.append("0".repeat(Math.max(0, MAX_DIGITS - part.length()))).append(part);
    }
    return key.toString();
  }
}
