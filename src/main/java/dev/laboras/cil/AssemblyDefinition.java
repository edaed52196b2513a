package dev.laboras.cil;

import dev.laboras.cil.attribute.SecurityDeclaration;
import dev.laboras.cil.flags.AssemblyFlags;
import dev.laboras.cil.internal.model.Digests;
import dev.laboras.cil.internal.model.Origin;
import dev.laboras.cil.manifest.Version;
import dev.laboras.cil.signature.AssemblyReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The manifest of an assembly, which its first module holds. */
public final class AssemblyDefinition extends Definition {
  private static final int SHA_1 = 0x8004;

  private Version version;
  private String culture = "";
  private Blob publicKey = Blob.EMPTY;
  private int flags;
  private int hashAlgorithm = SHA_1;
  private @Nullable List<SecurityDeclaration> security;

  /** Makes the manifest of a neutral assembly that has no strong name. */
  public AssemblyDefinition(String name, Version version) {
    this(Origin.NONE, 0, name, version);
  }

  AssemblyDefinition(Origin origin, int token, String name, Version version) {
    super(origin, token, name);
    this.version = version;
  }

  /** Returns the version. */
  public Version version() {
    return version;
  }

  /** Sets the version. */
  public void setVersion(Version version) {
    this.version = version;
  }

  /** Returns the culture, which is empty for a neutral assembly. */
  public String culture() {
    return culture;
  }

  /** Sets the culture. */
  public void setCulture(String culture) {
    this.culture = culture;
  }

  /** Returns the public key, which is empty without a strong name. */
  public Blob publicKey() {
    return publicKey;
  }

  /** Sets the public key. */
  public void setPublicKey(Blob publicKey) {
    this.publicKey = publicKey;
  }

  /** Returns the {@link AssemblyFlags}. */
  public int flags() {
    return flags;
  }

  /** Sets the {@link AssemblyFlags}. */
  public void setFlags(int flags) {
    this.flags = flags;
  }

  /** Returns the id of the algorithm that hashes the assembly's files. */
  public int hashAlgorithm() {
    return hashAlgorithm;
  }

  /** Sets the id of the algorithm that hashes the assembly's files. */
  public void setHashAlgorithm(int hashAlgorithm) {
    this.hashAlgorithm = hashAlgorithm;
  }

  /** Returns the declarative security. */
  public synchronized List<SecurityDeclaration> security() {
    if (security == null) {
      security = origin.security(token());
    }
    return security;
  }

  /** Returns how another assembly refers to this one. */
  public AssemblyReference toReference() {
    int kept = flags & (AssemblyFlags.RETARGETABLE | AssemblyFlags.WINDOWS_RUNTIME);
    Blob token = Digests.publicKeyToken(publicKey);
    return new AssemblyReference(name(), version, culture, token, kept, Blob.EMPTY);
  }

  @Override
  public String toString() {
    return toReference().toString();
  }
}
