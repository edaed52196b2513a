package dev.laboras.cil.internal.write;

import dev.laboras.cil.AssemblyDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.error.InvalidModuleException;
import dev.laboras.cil.internal.model.CoreLibrary;
import dev.laboras.cil.internal.table.MetadataBuilder;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.internal.table.TableBuilder;
import dev.laboras.cil.manifest.FileReference;
import dev.laboras.cil.manifest.Version;
import dev.laboras.cil.signature.AssemblyReference;
import dev.laboras.cil.signature.ModuleReference;
import dev.laboras.cil.signature.NamedType;
import dev.laboras.cil.signature.PrimitiveType;
import dev.laboras.cil.signature.ResolutionScope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows for other assemblies, modules and files. Those that the module lists come first. */
final class Scopes {
  private static final int NO_METADATA = 1;

  private final ModuleDefinition module;

  private final Map<Object, Integer> tokens = new HashMap<>();
  private final List<AssemblyReference> assemblies = new ArrayList<>();
  private final List<ModuleReference> modules = new ArrayList<>();
  private final List<FileReference> files = new ArrayList<>();

  Scopes(ModuleDefinition module) {
    this.module = module;

    for (List<?> listed :
        List.of(module.assemblyReferences(), module.moduleReferences(), module.files())) {
      for (Object scope : listed) {
        tokens.putIfAbsent(scope, add(scope));
      }
    }
    tokens.put(module, Table.MODULE.token(1));
  }

  /** Returns the token of a module, or of a reference to an assembly, a module or a file. */
  int of(Object scope) {
    Integer token = tokens.get(scope);
    if (token == null) {
      token = scope instanceof ModuleDefinition other ? of(referenceTo(other)) : add(scope);
      tokens.put(scope, token);
    }
    return token;
  }

  /** Prefers the version of an assembly that the module already refers to. */
  private ResolutionScope referenceTo(ModuleDefinition other) {
    AssemblyDefinition assembly = other.assembly();
    if (assembly == null) {
      return new ModuleReference(other.name());
    }
    for (AssemblyReference known : assemblies) {
      if (known.name().equals(assembly.name()) && known.culture().equals(assembly.culture())) {
        return known;
      }
    }
    return assembly.toReference();
  }

  /** Returns a primitive by its name, or null while no core library is known. */
  @Nullable NamedType inCoreLibrary(PrimitiveType primitive) {
    AssemblyDefinition own = module.assembly();
    if (own != null && CoreLibrary.isNamed(own.name())) {
      return module.findType("System", primitive.systemName());
    }
    AssemblyReference core = CoreLibrary.among(assemblies);
    return core == null ? null : primitive.in(core);
  }

  private int add(Object scope) {
    if (scope instanceof AssemblyReference assembly) {
      assemblies.add(assembly);
      return Table.ASSEMBLY_REF.token(assemblies.size());
    } else if (scope instanceof ModuleReference other) {
      modules.add(other);
      return Table.MODULE_REF.token(modules.size());
    } else if (scope instanceof FileReference file) {
      files.add(file);
      return Table.FILE.token(files.size());
    }
    throw new InvalidModuleException(scope + " is neither an assembly, a module nor a file");
  }

  /** Adds the rows last, so that the heaps are the same whether a scope was listed or found. */
  void write(MetadataBuilder metadata) {
    TableBuilder tables = metadata.tables;
    for (AssemblyReference assembly : assemblies) {
      Version version = assembly.version();
      tables.add(
          Table.ASSEMBLY_REF,
          version.major(),
          version.minor(),
          version.build(),
          version.revision(),
          assembly.flags(),
          metadata.blob(assembly.publicKeyOrToken()),
          metadata.string(assembly.name()),
          metadata.string(assembly.culture()),
          metadata.blob(assembly.hash()));
    }
    for (ModuleReference other : modules) {
      tables.add(Table.MODULE_REF, metadata.string(other.name()));
    }
    for (FileReference file : files) {
      int flags = file.hasMetadata() ? 0 : NO_METADATA;
      tables.add(Table.FILE, flags, metadata.string(file.name()), metadata.blob(file.hash()));
    }
  }
}
