package dev.laboras.cil.resolve;

import dev.laboras.cil.AssemblyDefinition;
import dev.laboras.cil.FieldDefinition;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.error.ResolutionException;
import dev.laboras.cil.internal.model.Signatures;
import dev.laboras.cil.manifest.ExportedType;
import dev.laboras.cil.member.Field;
import dev.laboras.cil.member.GenericMethod;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.signature.AssemblyReference;
import dev.laboras.cil.signature.GenericInstanceType;
import dev.laboras.cil.signature.NamedType;
import dev.laboras.cil.signature.ResolutionScope;
import dev.laboras.cil.signature.TypeReference;
import dev.laboras.cil.signature.TypeSignature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns references into definitions, following type forwarders. It asks its locator once for each
 * assembly name, and may be shared by threads. What cannot be found is a {@link
 * ResolutionException}.
 */
public final class Resolver {
  private final ModuleLocator locator;
  private final Map<String, ModuleDefinition> assemblies = new HashMap<>();
  private final Map<String, ModuleDefinition> modules = new HashMap<>();

  /** Makes a resolver that finds assemblies through a locator. */
  public Resolver(ModuleLocator locator) {
    this.locator = locator;
  }

  /** Returns a resolver that looks in these folders, in order, by simple name alone. */
  public static Resolver inFolders(Path... folders) {
    return new Resolver(new FolderLocator(List.of(folders)));
  }

  /** Makes references to a module, or to its assembly, lead to this very object. */
  public synchronized Resolver register(ModuleDefinition module) {
    AssemblyDefinition assembly = module.assembly();
    if (assembly != null) {
      assemblies.put(key(assembly.name()), module);
    }
    modules.put(key(module.name()), module);
    return this;
  }

  /** Returns the module that holds an assembly's manifest. */
  public ModuleDefinition resolve(AssemblyReference assembly) {
    return open(assemblies, assembly.name(), assembly);
  }

  /** Returns the definition of a type. */
  public TypeDefinition resolve(NamedType type) {
    if (type instanceof TypeDefinition definition) {
      return definition;
    }
    ResolutionScope scope = ((TypeReference) type).scope();
    if (scope instanceof TypeReference outer) {
      for (TypeDefinition nested : resolve(outer).nestedTypes()) {
        if (nested.name().equals(type.name()) && nested.namespace().equals(type.namespace())) {
          return nested;
        }
      }
      throw new ResolutionException("cannot find the nested type " + type);
    }
    return follow(moduleOf(scope), type);
  }

  /** Returns the definition of a method, which may be in a base type of the one named. */
  public MethodDefinition resolve(Method method) {
    if (method instanceof MethodDefinition definition) {
      return definition;
    } else if (method instanceof GenericMethod generic) {
      return resolve(generic.method());
    }
    for (TypeDefinition type : lineage(method.declaringType())) {
      for (MethodDefinition candidate : type.findMethods(method.name())) {
        if (Signatures.match(candidate.signature(), method.signature())) {
          return candidate;
        }
      }
    }
    throw new ResolutionException("cannot find the method " + method);
  }

  /** Returns the definition of a field, which may be in a base type of the one named. */
  public FieldDefinition resolve(Field field) {
    if (field instanceof FieldDefinition definition) {
      return definition;
    }
    for (TypeDefinition type : lineage(field.declaringType())) {
      for (FieldDefinition candidate : type.fields()) {
        if (candidate.name().equals(field.name())
            && Signatures.match(candidate.type(), field.type())) {
          return candidate;
        }
      }
    }
    throw new ResolutionException("cannot find the field " + field);
  }

  private TypeDefinition follow(ModuleDefinition start, NamedType type) {
    Set<ModuleDefinition> visited = new LinkedHashSet<>();
    ModuleDefinition module = start;
    while (visited.add(module)) {
      TypeDefinition defined = module.findType(type.namespace(), type.name());
      if (defined != null) {
        return defined;
      }
      ExportedType exported = module.findExportedType(type.namespace(), type.name());
      if (exported == null) {
        throw new ResolutionException("cannot find the type " + type.fullName() + " in " + module);
      }
      module =
          exported.implementation() instanceof AssemblyReference assembly
              ? resolve(assembly)
              : open(modules, exported.implementation().name(), null);
    }
    throw new ResolutionException(
        "the type " + type.fullName() + " is forwarded in a cycle through " + visited);
  }

  /** Returns a type and its bases, as far as they can be found and do not repeat. */
  private Set<TypeDefinition> lineage(TypeSignature type) {
    Set<TypeDefinition> lineage = new LinkedHashSet<>();
    NamedType next = named(type);
    while (next != null) {
      TypeDefinition definition;
      try {
        definition = resolve(next);
      } catch (ResolutionException e) {
        if (lineage.isEmpty()) {
          throw e;
        }
        break;
      }
      next = lineage.add(definition) ? named(definition.baseType()) : null;
    }
    return lineage;
  }

  private static @Nullable NamedType named(@Nullable TypeSignature type) {
    if (type instanceof GenericInstanceType instance) {
      return instance.genericType();
    }
    return type instanceof NamedType named ? named : null;
  }

  private ModuleDefinition moduleOf(ResolutionScope scope) {
    if (scope instanceof AssemblyReference assembly) {
      return resolve(assembly);
    }
    return scope instanceof ModuleDefinition module ? module : open(modules, scope.name(), null);
  }

  private synchronized ModuleDefinition open(
      Map<String, ModuleDefinition> cache, String name, @Nullable AssemblyReference assembly) {
    ModuleDefinition module = cache.get(key(name));
    if (module == null) {
      String what = (assembly != null ? "the assembly " : "the module ") + name;
      try {
        module = assembly != null ? locator.locate(assembly) : locator.locateModule(name);
      } catch (IOException e) {
        throw (ResolutionException) new ResolutionException("cannot read " + what).initCause(e);
      }
      if (module == null) {
        throw new ResolutionException("cannot find " + what);
      }
      cache.put(key(name), module);
    }
    return module;
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
