package dev.laboras.cil.internal.write;

import dev.laboras.cil.AssemblyDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.attribute.ReferenceAttribute;
import dev.laboras.cil.flags.AssemblyFlags;
import dev.laboras.cil.internal.pe.ImageContent;
import dev.laboras.cil.internal.table.MetadataBuilder;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.manifest.ExportedType;
import dev.laboras.cil.manifest.Implementation;
import dev.laboras.cil.manifest.Resource;
import dev.laboras.cil.manifest.Version;
import dev.laboras.cil.signature.ModuleReference;
import java.util.IdentityHashMap;

/** Adds the rows of a module's assembly, exported types and resources. */
final class ManifestWriter {
  private static final int PUBLIC = 1;
  private static final int PRIVATE = 2;

  private final Tokens tokens;
  private final MetadataBuilder metadata;
  private final ImageContent content;
  private final int resourceAlignment;
  private final IdentityHashMap<ExportedType, Integer> exported = new IdentityHashMap<>();

  ManifestWriter(Tokens tokens, ImageContent content, int resourceAlignment) {
    this.tokens = tokens;
    this.metadata = tokens.metadata;
    this.content = content;
    this.resourceAlignment = resourceAlignment;
  }

  void write(ModuleDefinition module) {
    int name = metadata.string(module.name());
    int token = metadata.tables.add(Table.MODULE, 0, name, metadata.reserveModuleId(), 0, 0);
    tokens.addAttributes(token, module);
    AssemblyDefinition assembly = module.assembly();
    if (assembly != null) {
      writeAssembly(assembly);
    }
    for (ExportedType type : module.exportedTypes()) {
      implementation(type);
    }
    for (Resource resource : module.resources()) {
      writeResource(resource);
    }
    for (ReferenceAttribute attribute : module.referenceAttributes()) {
      Object target = attribute.target();
      boolean isScope = target instanceof Implementation || target instanceof ModuleReference;
      tokens.addAttribute(
          isScope ? tokens.scopes.of(target) : tokens.of(target), attribute.attribute());
    }
  }

  private void writeAssembly(AssemblyDefinition assembly) {
    Version version = assembly.version();
    int token =
        metadata.tables.add(
            Table.ASSEMBLY,
            assembly.hashAlgorithm(),
            version.major(),
            version.minor(),
            version.build(),
            version.revision(),
            assembly.flags() | (assembly.publicKey().isEmpty() ? 0 : AssemblyFlags.PUBLIC_KEY),
            metadata.blob(assembly.publicKey()),
            metadata.string(assembly.name()),
            metadata.string(assembly.culture()));
    tokens.addSecurity(token, assembly.security());
    tokens.addAttributes(token, assembly);
  }

  private int implementation(Implementation implementation) {
    if (!(implementation instanceof ExportedType type)) {
      return tokens.scopes.of(implementation);
    }
    Integer token = exported.get(type);
    if (token == null) {
      int place = implementation(type.implementation());
      token =
          metadata.tables.add(
              Table.EXPORTED_TYPE,
              type.flags(),
              type.typeHint(),
              metadata.string(type.name()),
              metadata.string(type.namespace()),
              place);
      exported.put(type, token);
      tokens.addAttributes(token, type);
    }
    return token;
  }

  private void writeResource(Resource resource) {
    int offset;
    int place = 0;
    if (resource instanceof Resource.Linked linked) {
      offset = linked.offset();
      place = implementation(linked.implementation());
    } else {
      offset = content.addResource(((Resource.Embedded) resource).data(), resourceAlignment);
    }
    int flags = resource.isPublic() ? PUBLIC : PRIVATE;
    int name = metadata.string(resource.name());
    tokens.addAttributes(metadata.tables.add(Table.RESOURCE, offset, flags, name, place), resource);
  }
}
