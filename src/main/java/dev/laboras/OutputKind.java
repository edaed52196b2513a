package dev.laboras;

/** What kind of assembly to make. */
public enum OutputKind {
  /** A program with a console. */
  CONSOLE(".exe"),
  /** A program that opens no console window on Windows. */
  WINDOWS(".exe"),
  /** A library, which needs no entry point. */
  LIBRARY(".dll");

  private final String extension;

  OutputKind(String extension) {
    this.extension = extension;
  }

  /** Returns the extension of such an assembly's file, with its dot. */
  public String extension() {
    return extension;
  }
}
