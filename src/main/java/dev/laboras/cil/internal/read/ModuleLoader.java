package dev.laboras.cil.internal.read;

import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.internal.model.DefinitionFactory;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

public final class ModuleLoader {
  public static ModuleDefinition open(
      ByteBuffer image, String file, @Nullable ByteBuffer symbols, DefinitionFactory factory) {
    throw new UnsupportedOperationException();
  }
}
