package dev.laboras.cil.internal.write;

import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.image.EncodedModule;
import dev.laboras.cil.image.WriteOptions;

public final class ModuleWriter {
  public static EncodedModule write(ModuleDefinition module, WriteOptions options) {
    throw new UnsupportedOperationException();
  }
}
