package dev.laboras.cil;

import dev.laboras.cil.error.BadImageException;
import java.io.IOException;

/** Prints modules, types and methods in the notation of ILAsm, for people to read. */
public final class Disassembler {
  private Disassembler() {}

  /**
   * Prints a module's manifest, types and code, with {@code \n} after each line.
   *
   * @throws BadImageException on reaching a damaged part
   */
  public static void print(ModuleDefinition module, Appendable out) throws IOException {
    throw new UnsupportedOperationException();
  }
}
