package dev.laboras.cil.signature;

import dev.laboras.cil.ModuleDefinition;

/**
 * Where a {@link TypeReference} is looked up: an {@link AssemblyReference}, a {@link
 * ModuleReference}, the enclosing {@link TypeReference}, or a {@link ModuleDefinition}.
 */
public interface ResolutionScope {
  /** Returns the simple name of the assembly, module or type. */
  String name();
}
