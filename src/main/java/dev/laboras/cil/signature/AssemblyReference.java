package dev.laboras.cil.signature;

import dev.laboras.cil.Blob;
import dev.laboras.cil.flags.AssemblyFlags;
import dev.laboras.cil.internal.model.Digests;
import dev.laboras.cil.manifest.Implementation;
import dev.laboras.cil.manifest.Version;
import org.jspecify.annotations.Nullable;

/**
 * The identity of an assembly.
 *
 * @param culture empty for a neutral assembly
 * @param publicKeyOrToken the full key if {@code flags} has {@link AssemblyFlags#PUBLIC_KEY}, else
 *     its token; empty without a strong name
 * @param flags a combination of {@link AssemblyFlags}
 * @param hash the hash of the referenced file, usually empty
 */
public record AssemblyReference(
    String name, Version version, String culture, Blob publicKeyOrToken, int flags, Blob hash)
    implements ResolutionScope, Implementation {

  /** The core library of Mono and .NET Framework 4, from which .NET forwards its types. */
  public static final AssemblyReference MSCORLIB =
      new AssemblyReference("mscorlib", new Version(4, 0, 0, 0), "b77a5c561934e089");

  /** Names a neutral assembly that has no strong name. */
  public AssemblyReference(String name, Version version) {
    this(name, version, "");
  }

  /** Names a neutral assembly, with its public key token in hexadecimal. */
  public AssemblyReference(String name, Version version, String publicKeyToken) {
    this(name, version, "", Blob.ofHex(publicKeyToken), 0, Blob.EMPTY);
  }

  /** Returns the eight-byte token of the public key, or nothing without a strong name. */
  public Blob publicKeyToken() {
    return (flags & AssemblyFlags.PUBLIC_KEY) == 0
        ? publicKeyOrToken
        : Digests.publicKeyToken(publicKeyOrToken);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AssemblyReference that
        && name.equals(that.name)
        && version.equals(that.version)
        && culture.equals(that.culture)
        && publicKeyOrToken.equals(that.publicKeyOrToken)
        && flags == that.flags
        && hash.equals(that.hash);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** Returns the display name, as .NET spells it. */
  @Override
  public String toString() {
    return name
        + (", Version=" + version)
        + (", Culture=" + (culture.isEmpty() ? "neutral" : culture))
        + (", PublicKeyToken=" + (publicKeyOrToken.isEmpty() ? "null" : publicKeyToken()));
  }
}
