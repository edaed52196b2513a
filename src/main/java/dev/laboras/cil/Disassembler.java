package dev.laboras.cil;

import dev.laboras.cil.error.BadImageException;
import dev.laboras.cil.internal.text.Listing;
import dev.laboras.cil.internal.text.ManifestPrinter;
import dev.laboras.cil.internal.text.TypePrinter;
import java.io.IOException;

/** Prints modules, types and methods in the notation of ILAsm, for people to read. */
public final class Disassembler {
  private Disassembler() {}

  /**
   * Prints a module's manifest, types and code, with {@code \n} after each line. Names and strings
   * are quoted and escaped, so a file cannot send control characters to a terminal.
   *
   * @throws BadImageException on reaching a damaged part
   */
  public static void print(ModuleDefinition module, Appendable out) throws IOException {
    Listing listing = new Listing(out);
    new ManifestPrinter(listing).print(module);
    for (TypeDefinition type : module.types()) {
      new TypePrinter(listing, module.entryPoint()).print(type);
    }
  }

  /** Prints one type, with its members and nested types. */
  public static void print(TypeDefinition type, Appendable out) throws IOException {
    new TypePrinter(new Listing(out), null).print(type);
  }

  /** Returns the listing of one method, with its code. */
  public static String listing(MethodDefinition method) {
    StringBuilder text = new StringBuilder();
    try {
      print(method, text);
    } catch (IOException e) {
      throw new AssertionError("a StringBuilder takes any text", e);
    }
    return text.toString();
  }

  /** Prints one method, with its code. */
  public static void print(MethodDefinition method, Appendable out) throws IOException {
    new TypePrinter(new Listing(out), null).print(method);
  }
}
