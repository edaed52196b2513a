package dev.laboras.cil.internal.read;

import dev.laboras.cil.AssemblyDefinition;
import dev.laboras.cil.attribute.CustomAttribute;
import dev.laboras.cil.internal.model.DefinitionFactory;
import dev.laboras.cil.internal.model.NameIndex;
import dev.laboras.cil.internal.model.Origin;
import dev.laboras.cil.internal.pe.ImageContent;
import dev.laboras.cil.internal.pe.PeImage;
import dev.laboras.cil.internal.table.Column;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.internal.table.Tables;
import dev.laboras.cil.manifest.ExportedType;
import dev.laboras.cil.manifest.Implementation;
import dev.laboras.cil.manifest.Resource;
import dev.laboras.cil.manifest.Version;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loads an assembly's identity, exported types and resources. */
final class ManifestLoader {
  private static final int VISIBILITY_MASK = 7;
  private static final int PUBLIC = 1;

  private final PeImage image;
  private final Tables tables;
  private final References references;
  private final Attributes attributes;
  private final Map<Integer, ExportedType> exportedTypes = new HashMap<>();

  ManifestLoader(PeImage image, References references, Attributes attributes) {
    this.image = image;
    this.tables = references.tables;
    this.references = references;
    this.attributes = attributes;
  }

  @Nullable AssemblyDefinition assembly(Origin origin, DefinitionFactory factory) {
    if (tables.rows(Table.ASSEMBLY) == 0) {
      return null;
    }
    int token = Table.ASSEMBLY.token(1);
    Version version =
        new Version(
            tables.get(Column.ASSEMBLY_MAJOR, token),
            tables.get(Column.ASSEMBLY_MINOR, token),
            tables.get(Column.ASSEMBLY_BUILD, token),
            tables.get(Column.ASSEMBLY_REVISION, token));
    AssemblyDefinition assembly =
        factory.assembly(origin, token, tables.string(Column.ASSEMBLY_NAME, token), version);
    assembly.setCulture(tables.string(Column.ASSEMBLY_CULTURE, token));
    assembly.setPublicKey(tables.blob(Column.ASSEMBLY_KEY, token));
    assembly.setFlags(tables.get(Column.ASSEMBLY_FLAGS, token));
    assembly.setHashAlgorithm(tables.get(Column.ASSEMBLY_HASH_ALGORITHM, token));
    return assembly;
  }

  List<ExportedType> exportedTypes() {
    List<ExportedType> types = new ArrayList<>();
    for (int row = 1; row <= tables.rows(Table.EXPORTED_TYPE); row++) {
      types.add(exportedType(Table.EXPORTED_TYPE.token(row), 0));
    }
    return types;
  }

  NameIndex<ExportedType> exportIndex() {
    return new RowNameIndex<>(tables, Column.EXPORTED_TYPE_NAMESPACE, Column.EXPORTED_TYPE_NAME) {
      @Override
      boolean isTopLevel(int row) {
        return !Table.EXPORTED_TYPE.holds(tables.token(Column.EXPORTED_TYPE_IMPLEMENTATION, row));
      }

      @Override
      ExportedType load(int row) {
        return exportedType(Table.EXPORTED_TYPE.token(row), 0);
      }
    };
  }

  private synchronized ExportedType exportedType(int token, int depth) {
    ExportedType type = exportedTypes.get(token);
    if (type != null) {
      return type;
    }
    int place = tables.token(Column.EXPORTED_TYPE_IMPLEMENTATION, token);
    Implementation implementation =
        Table.EXPORTED_TYPE.holds(place) && depth < Definitions.MAX_NESTING
            ? exportedType(place, depth + 1)
            : Table.EXPORTED_TYPE.holds(place) ? null : references.get(place, Implementation.class);
    if (implementation == null || nesting(implementation) >= Definitions.MAX_NESTING) {
      throw tables.damaged(token, "exported types are nested in a cycle, or too deeply");
    }
    type =
        new ExportedType(
            tables.string(Column.EXPORTED_TYPE_NAMESPACE, token),
            tables.string(Column.EXPORTED_TYPE_NAME, token),
            tables.get(Column.EXPORTED_TYPE_FLAGS, token),
            implementation,
            tables.get(Column.EXPORTED_TYPE_HINT, token),
            attributes.of(token));
    exportedTypes.put(token, type);
    return type;
  }

  private static int nesting(Implementation implementation) {
    return implementation instanceof ExportedType outer ? nesting(outer.implementation()) + 1 : 0;
  }

  int resourceAlignment() {
    int offsets = ImageContent.RESOURCE_ALIGNMENT;
    for (int row = 1; row <= tables.rows(Table.RESOURCE); row++) {
      offsets |= tables.get(Column.RESOURCE_OFFSET, row);
    }
    return Integer.lowestOneBit(offsets);
  }

  List<Resource> resources() {
    List<Resource> resources = new ArrayList<>();
    for (int row = 1; row <= tables.rows(Table.RESOURCE); row++) {
      String name = tables.string(Column.RESOURCE_NAME, row);
      boolean isPublic = (tables.get(Column.RESOURCE_FLAGS, row) & VISIBILITY_MASK) == PUBLIC;
      int offset = tables.get(Column.RESOURCE_OFFSET, row);
      int place = tables.optionalToken(Column.RESOURCE_IMPLEMENTATION, row);
      List<CustomAttribute> custom = attributes.of(Table.RESOURCE.token(row));
      resources.add(
          place == 0
              ? new Resource.Embedded(name, isPublic, image.managedResource(offset), custom)
              : new Resource.Linked(
                  name, isPublic, references.get(place, Implementation.class), offset, custom));
    }
    return resources;
  }
}
