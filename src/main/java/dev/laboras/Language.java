package dev.laboras;

import dev.laboras.internal.files.FileNames;

/** The languages that Laboras reads. A source's name tells which one it is in. */
public enum Language {
  /** LaborasLang: {@code .ll}, and every name that no other language claims. */
  LABORAS_LANG,
  /** AniLang: {@code .ani}. A program is one file. */
  ANI_LANG,
  /** Immutant: {@code .imut} and {@code .imt}. A program is one file, and is interpreted. */
  IMMUTANT;

  static Language of(String fileName) {
    return switch (FileNames.extension(fileName)) {
      case ".ani" -> ANI_LANG;
      case ".imut", ".imt" -> IMMUTANT;
      default -> LABORAS_LANG;
    };
  }
}
