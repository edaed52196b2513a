package dev.laboras.cil.image;

import org.jspecify.annotations.Nullable;

/** The bytes of a written module. The arrays are the caller's to keep. */
public final class EncodedModule {
  private final byte[] image;
  private final byte @Nullable [] symbols;

  /** Pairs an image with its symbols. */
  public EncodedModule(byte[] image, byte @Nullable [] symbols) {
    this.image = image;
    this.symbols = symbols;
  }

  /** Returns the PE file. */
  public byte[] image() {
    return image;
  }

  /** Returns the Portable PDB, or null if none was asked for. */
  public byte @Nullable [] symbols() {
    return symbols;
  }
}
