package dev.laboras.cil.internal.model;

import dev.laboras.cil.AssemblyDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.signature.AssemblyReference;
import dev.laboras.cil.signature.NamedType;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.cil.signature.TypeReference;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Knows the assemblies that define, or forward, the primitive types. */
public final class CoreLibrary {
  private CoreLibrary() {}

  public static boolean isNamed(String assembly) {
    return assembly.equals("mscorlib")
        || assembly.equals("System.Runtime")
        || assembly.equals("System.Private.CoreLib")
        || assembly.equals("netstandard");
  }

  public static @Nullable AssemblyReference among(Collection<AssemblyReference> references) {
    for (AssemblyReference reference : references) {
      if (isNamed(reference.name())) {
        return reference;
      }
    }
    return null;
  }

  /** Returns the primitive that a named type is, which signatures must spell so (II.23.2.16). */
  public static @Nullable PrimitiveType primitive(NamedType type) {
    if (!type.namespace().equals("System") || type.declaringType() != null) {
      return null;
    }
    PrimitiveType primitive = PrimitiveType.ofSystemName(type.name());
    if (primitive == null) {
      return null;
    } else if (type instanceof TypeDefinition definition) {
      AssemblyDefinition assembly = definition.module().assembly();
      return assembly != null && isNamed(assembly.name()) ? primitive : null;
    }
    return isNamed(((TypeReference) type).scope().name()) ? primitive : null;
  }
}
