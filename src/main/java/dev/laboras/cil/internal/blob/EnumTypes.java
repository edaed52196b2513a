package dev.laboras.cil.internal.blob;

import dev.laboras.cil.AssemblyDefinition;
import dev.laboras.cil.FieldDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.attribute.ArgumentType;
import dev.laboras.cil.error.ResolutionException;
import dev.laboras.cil.internal.model.CoreLibrary;
import dev.laboras.cil.manifest.Version;
import dev.laboras.cil.resolve.Resolver;
import dev.laboras.cil.signature.AssemblyReference;
import dev.laboras.cil.signature.NamedType;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.cil.signature.TypeReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the size of the enums in an attribute, which its bytes do not give. */
final class EnumTypes {
  private final @Nullable ModuleDefinition module;
  private final @Nullable Resolver resolver;

  EnumTypes(@Nullable ModuleDefinition module, @Nullable Resolver resolver) {
    this.module = module;
    this.resolver = resolver;
  }

  ArgumentType of(NamedType type) {
    TypeDefinition definition = type instanceof TypeDefinition defined ? defined : resolve(type);
    return new ArgumentType.Enumeration(type.fullName().replace('/', '+'), underlying(definition));
  }

  /** Takes {@code Namespace.Outer+Inner[arguments], Assembly, Version=...}. */
  ArgumentType named(String reflectionName) {
    List<String> path = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    int brackets = 0;
    int at = 0;
    for (; at < reflectionName.length(); at++) {
      char c = reflectionName.charAt(at);
      if (c == '\\' && at + 1 < reflectionName.length()) {
        part.append(reflectionName.charAt(++at));
      } else if (c == '[' || c == ']') {
        brackets += c == '[' ? 1 : -1;
      } else if (brackets == 0 && c == ',') {
        break;
      } else if (brackets == 0 && c == '+') {
        path.add(part.toString());
        part.setLength(0);
      } else if (brackets == 0) {
        part.append(c);
      }
    }
    path.add(part.toString());
    String assembly = at < reflectionName.length() ? reflectionName.substring(at + 1) : "";
    int comma = assembly.indexOf(',');
    TypeDefinition type =
        topLevel(path.get(0), (comma < 0 ? assembly : assembly.substring(0, comma)).trim());
    for (String nested : path.subList(1, path.size())) {
      type = type.findNestedType(nested);
      if (type == null) {
        throw new ResolutionException("cannot find the enum " + reflectionName);
      }
    }
    return new ArgumentType.Enumeration(reflectionName, underlying(type));
  }

  /** A name with no assembly is of the attribute's own module, or else of the core library. */
  private TypeDefinition topLevel(String fullName, String assembly) {
    int dot = fullName.lastIndexOf('.');
    String namespace = fullName.substring(0, Math.max(dot, 0));
    String name = fullName.substring(dot + 1);
    AssemblyDefinition own = module == null ? null : module.assembly();
    if (module != null && (assembly.isEmpty() || (own != null && own.name().equals(assembly)))) {
      TypeDefinition local = module.findType(namespace, name);
      if (local != null) {
        return local;
      }
    }
    AssemblyReference core = module == null ? null : CoreLibrary.among(module.assemblyReferences());
    AssemblyReference scope =
        assembly.isEmpty() && core != null
            ? core
            : new AssemblyReference(assembly.isEmpty() ? "mscorlib" : assembly, Version.ZERO);
    return resolve(TypeReference.ofValueType(scope, namespace, name));
  }

  private TypeDefinition resolve(NamedType type) {
    if (resolver == null) {
      throw new ResolutionException("decoding the enum " + type + " needs a resolver");
    }
    return resolver.resolve(type);
  }

  private static PrimitiveType underlying(TypeDefinition type) {
    for (FieldDefinition field : type.fields()) {
      if (!field.isStatic()
          && field.type().unmodified() instanceof PrimitiveType primitive
          && primitive.size() > 0
          && type.isEnum()) {
        return primitive;
      }
    }
    throw new ResolutionException("an attribute takes " + type + ", which is not an enum");
  }
}
