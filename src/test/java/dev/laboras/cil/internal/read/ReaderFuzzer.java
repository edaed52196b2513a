package dev.laboras.cil.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.laboras.cil.Disassembler;
import dev.laboras.cil.FullRead;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.error.BadImageException;
import dev.laboras.cil.error.FormatLimitException;
import dev.laboras.cil.error.InvalidModuleException;
import dev.laboras.cil.error.ResolutionException;
import dev.laboras.cil.image.EncodedModule;
import dev.laboras.cil.image.WriteOptions;
import dev.laboras.cil.internal.bytes.ByteSink;
import dev.laboras.cil.resolve.Resolver;
import dev.laboras.testing.Mono;
import java.io.IOException;
import java.util.Arrays;

/** The Jazzer target: any bytes give a module or one of the documented exceptions, and no other. */
public final class ReaderFuzzer {
  private static final Resolver RESOLVER = Resolver.inFolders(Mono.framework());
  private static final WriteOptions SAME = WriteOptions.DEFAULT.withOriginalIdentity();

  private ReaderFuzzer() {}

  /** Takes an image, and its symbols too if they follow it after a mark. */
  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    survives(data);
  }

  static byte[] withSymbols(EncodedModule module) {
    return new ByteSink()
        .bytes(module.image())
        .bytes("PDB:".getBytes(UTF_8))
        .bytes(module.symbols())
        .toArray();
  }

  /** Returns whether the bytes were read in full and written again. */
  static boolean survives(byte[] data) throws IOException {
    int mark = new String(data, ISO_8859_1).indexOf("PDB:");
    byte[] written;
    try {
      ModuleDefinition module =
          mark < 0
              ? ModuleDefinition.read(data)
              : ModuleDefinition.readWithSymbols(
                  Arrays.copyOf(data, mark), Arrays.copyOfRange(data, mark + 4, data.length));
      try {
        FullRead.of(module, RESOLVER);
      } catch (ResolutionException expected) {
        // An attribute names an enum that the framework does not have.
      }
      written = module.encode(WriteOptions.DEFAULT.withSymbols()).image();
      module.encode(SAME);
    } catch (BadImageException | InvalidModuleException | FormatLimitException refused) {
      return false;
    }
    // What the writer accepts, the reader reads.
    Disassembler.print(ModuleDefinition.read(written), new StringBuilder());
    return true;
  }
}
