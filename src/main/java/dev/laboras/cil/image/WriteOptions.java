package dev.laboras.cil.image;

import dev.laboras.cil.resolve.Resolver;
import dev.laboras.cil.signature.TypeReference;
import org.jspecify.annotations.Nullable;

/** How to write a module. */
public final class WriteOptions {
  /** No symbols, and no other assembly is opened. */
  public static final WriteOptions DEFAULT = new WriteOptions(false, null);

  private final boolean symbols;
  private final @Nullable Resolver resolver;

  private WriteOptions(boolean symbols, @Nullable Resolver resolver) {
    this.symbols = symbols;
    this.resolver = resolver;
  }

  /** Also makes a Portable PDB, which the image names as its module with {@code .pdb}. */
  public WriteOptions withSymbols() {
    return new WriteOptions(true, resolver);
  }

  /** Asks a resolver about references of {@link TypeReference.Kind#UNKNOWN} kind in signatures. */
  public WriteOptions withResolver(Resolver kinds) {
    return new WriteOptions(symbols, kinds);
  }

  /** Returns whether a Portable PDB is made. */
  public boolean symbols() {
    return symbols;
  }

  /** Returns the resolver, or null. */
  public @Nullable Resolver resolver() {
    return resolver;
  }
}
