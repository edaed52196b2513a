package dev.laboras.cil.image;

import dev.laboras.cil.resolve.Resolver;
import dev.laboras.cil.signature.TypeReference;
import org.jspecify.annotations.Nullable;

/** How to write a module. */
public final class WriteOptions {
  /** No symbols, an id derived from the content, and no other assembly is opened. */
  public static final WriteOptions DEFAULT = new WriteOptions(false, false, null);

  private final boolean symbols;
  private final boolean originalIdentity;
  private final @Nullable Resolver resolver;

  private WriteOptions(boolean symbols, boolean originalIdentity, @Nullable Resolver resolver) {
    this.symbols = symbols;
    this.originalIdentity = originalIdentity;
    this.resolver = resolver;
  }

  /** Also makes a Portable PDB, which the image names as its module with {@code .pdb}. */
  public WriteOptions withSymbols() {
    return new WriteOptions(true, originalIdentity, resolver);
  }

  /**
   * Keeps the id and the tokens of a module that was read, for a copy that can stand in for it.
   *
   * <p>Runtimes find precompiled code by the id, and that code holds tokens, so the two go
   * together. They would run it in place of edited IL. Adding, removing or reordering types, fields
   * or methods is refused.
   */
  public WriteOptions withOriginalIdentity() {
    return new WriteOptions(symbols, true, resolver);
  }

  /** Asks a resolver about references of {@link TypeReference.Kind#UNKNOWN} kind in signatures. */
  public WriteOptions withResolver(Resolver kinds) {
    return new WriteOptions(symbols, originalIdentity, kinds);
  }

  /** Returns whether a Portable PDB is made. */
  public boolean symbols() {
    return symbols;
  }

  /** Returns whether the id and the tokens are kept. */
  public boolean originalIdentity() {
    return originalIdentity;
  }

  /** Returns the resolver, or null. */
  public @Nullable Resolver resolver() {
    return resolver;
  }
}
