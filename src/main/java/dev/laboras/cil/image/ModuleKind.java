package dev.laboras.cil.image;

/** What a module is for. */
public enum ModuleKind {
  /** A library, or a further module of an assembly. */
  DLL,
  /** A program that has a console. */
  CONSOLE,
  /** A program that has none. */
  WINDOWS
}
