package dev.laboras.cil.manifest;

/** Where an exported type or a resource lies: in an assembly, a file or an enclosing type. */
public interface Implementation {
  /** Returns the simple name of the assembly, file or type. */
  String name();
}
