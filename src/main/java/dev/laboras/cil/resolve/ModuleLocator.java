package dev.laboras.cil.resolve;

import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.signature.AssemblyReference;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds the module that holds an assembly's manifest. */
@FunctionalInterface
public interface ModuleLocator {
  /** Returns the assembly's module, or null if there is none. */
  @Nullable ModuleDefinition locate(AssemblyReference assembly) throws IOException;

  /** Returns a further module of an assembly by its file name, or null if there is none. */
  default @Nullable ModuleDefinition locateModule(String fileName) throws IOException {
    return null;
  }
}
