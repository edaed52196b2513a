package dev.laboras.cil.internal.read;

import dev.laboras.cil.AssemblyDefinition;
import dev.laboras.cil.Blob;
import dev.laboras.cil.Definition;
import dev.laboras.cil.EventDefinition;
import dev.laboras.cil.FieldDefinition;
import dev.laboras.cil.GenericParameter;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.ParameterDefinition;
import dev.laboras.cil.PropertyDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.attribute.CustomAttribute;
import dev.laboras.cil.attribute.Marshal;
import dev.laboras.cil.attribute.ReferenceAttribute;
import dev.laboras.cil.attribute.SecurityDeclaration;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.error.BadImageException;
import dev.laboras.cil.flags.MethodImplFlags;
import dev.laboras.cil.flags.RuntimeFlags;
import dev.laboras.cil.flags.TypeFlags;
import dev.laboras.cil.internal.bytes.InputFile;
import dev.laboras.cil.internal.model.DefinitionFactory;
import dev.laboras.cil.internal.model.ModuleFiles;
import dev.laboras.cil.internal.model.NameIndex;
import dev.laboras.cil.internal.model.Origin;
import dev.laboras.cil.internal.model.OriginalRows;
import dev.laboras.cil.internal.pe.PeImage;
import dev.laboras.cil.internal.table.Column;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.internal.table.Tables;
import dev.laboras.cil.internal.text.Spelling;
import dev.laboras.cil.manifest.ExportedType;
import dev.laboras.cil.manifest.FileReference;
import dev.laboras.cil.manifest.Resource;
import dev.laboras.cil.manifest.Win32Resource;
import dev.laboras.cil.member.Accessor;
import dev.laboras.cil.member.AttributedType;
import dev.laboras.cil.member.Constant;
import dev.laboras.cil.member.MethodOverride;
import dev.laboras.cil.member.PInvoke;
import dev.laboras.cil.member.TypeLayout;
import dev.laboras.cil.signature.AssemblyReference;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.ModuleReference;
import dev.laboras.cil.signature.TypeSignature;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The origin of a module that was read: it answers each definition's questions from the tables. */
public final class ModuleLoader implements Origin {
  private final PeImage image;
  private final Tables tables;
  private final DefinitionFactory factory;
  private final ModuleDefinition module;
  private final Definitions definitions;
  private final OwnedParts parts;
  private final References references;
  private final Attributes attributes;
  private final ManifestLoader manifest;
  private final FieldValues values;
  private final NameIndex<TypeDefinition> typeIndex;
  private final NameIndex<ExportedType> exportIndex;
  private final @Nullable SymbolReader symbols;

  private ModuleLoader(InputFile file, @Nullable InputFile pdb, DefinitionFactory factory) {
    this.factory = factory;
    image = new PeImage(file);
    tables = new Tables(image.streams, null);
    int token = Table.MODULE.token(1);
    if (!tables.exists(token)) {
      throw tables.damaged(token, "the module's row is missing");
    }
    String name = tables.string(Column.MODULE_NAME, token);
    module = factory.module(this, token, name, image.kind(), image.settings());

    definitions = new Definitions(tables, factory, module);
    parts = new OwnedParts(tables, factory, definitions);
    references = new References(tables, definitions, module);
    attributes = new Attributes(references);
    manifest = new ManifestLoader(image, references, attributes);
    values = new FieldValues(image, tables);
    typeIndex = new TypeIndex();
    exportIndex = manifest.exportIndex();
    symbols = pdb == null ? null : new SymbolReader(pdb, image, tables);
  }

  public static ModuleDefinition open(
      ByteBuffer image, String file, @Nullable ByteBuffer symbols, DefinitionFactory factory) {
    InputFile pdb = symbols == null ? null : new InputFile(symbols, ModuleFiles.symbolsName(file));
    return new ModuleLoader(new InputFile(image, file), pdb, factory).module;
  }

  private final class TypeIndex extends RowNameIndex<TypeDefinition> {
    TypeIndex() {
      super(tables, Column.TYPE_DEF_NAMESPACE, Column.TYPE_DEF_NAME);
    }

    @Override
    boolean isTopLevel(int row) {
      return (tables.get(Column.TYPE_DEF_FLAGS, row) & TypeFlags.VISIBILITY_MASK)
          <= TypeFlags.PUBLIC;
    }

    @Override
    TypeDefinition load(int row) {
      return definitions.type(Table.TYPE_DEF.token(row));
    }
  }

  @Override
  public boolean hasNativeCode() {
    if ((image.settings().runtimeFlags() & RuntimeFlags.IL_ONLY) == 0) {
      for (int row = 1; row <= tables.rows(Table.METHOD); row++) {
        if (tables.get(Column.METHOD_RVA, row) != 0 && !hasBody(row)) {
          return true;
        }
      }
    }
    return image.hasNativeEntryPoints();
  }

  @Override
  public UUID mvid() {
    return tables.heaps.guid(tables.get(Column.MODULE_MVID, 1));
  }

  @Override
  public OriginalRows rows() {
    Map<Table, List<Object>> rows = new HashMap<>();
    for (Table table : OriginalRows.TABLES) {
      rows.put(table, references.all(table, Object.class));
    }
    return new OriginalRows(rows, tables.heaps.allUserStrings(), manifest.resourceAlignment());
  }

  @Override
  public @Nullable AssemblyDefinition assembly() {
    return manifest.assembly(this, factory);
  }

  @Override
  public @Nullable MethodDefinition entryPoint() {
    int token = image.entryPoint();
    if (token != 0
        && !(tables.exists(token) && (Table.METHOD.holds(token) || Table.FILE.holds(token)))) {
      throw image.file.damaged("CLI header", "the entry point is no method");
    }
    return Table.METHOD.holds(token) ? definitions.method(token) : null;
  }

  @Override
  public @Nullable FileReference entryFile() {
    int token = image.entryPoint();
    return Table.FILE.holds(token) && tables.exists(token)
        ? references.get(token, FileReference.class)
        : null;
  }

  @Override
  public List<TypeDefinition> types() {
    return definitions.topLevelTypes();
  }

  @Override
  public List<ExportedType> exportedTypes() {
    return manifest.exportedTypes();
  }

  @Override
  public List<AssemblyReference> assemblyReferences() {
    return references.all(Table.ASSEMBLY_REF, AssemblyReference.class);
  }

  @Override
  public List<ModuleReference> moduleReferences() {
    return references.all(Table.MODULE_REF, ModuleReference.class);
  }

  @Override
  public List<FileReference> files() {
    return references.all(Table.FILE, FileReference.class);
  }

  @Override
  public List<Resource> resources() {
    return manifest.resources();
  }

  @Override
  public List<Win32Resource> win32Resources() {
    return image.win32Resources();
  }

  @Override
  public List<ReferenceAttribute> referenceAttributes() {
    return attributes.onReferences();
  }

  @Override
  public <T> List<T> references(Table table, Class<T> kind) {
    return references.all(table, Object.class).stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  @Override
  public NameIndex<TypeDefinition> typeIndex() {
    return typeIndex;
  }

  @Override
  public NameIndex<ExportedType> exportIndex() {
    return exportIndex;
  }

  @Override
  public List<CustomAttribute> customAttributes(int token) {
    return attributes.of(token);
  }

  @Override
  public boolean hasAttribute(int token, String namespace, String name) {
    return attributes.has(token, namespace, name);
  }

  @Override
  public List<SecurityDeclaration> security(int token) {
    return attributes.security(token);
  }

  @Override
  public @Nullable TypeSignature baseType(int token) {
    return optionalClass(Column.TYPE_DEF_BASE, token);
  }

  @Override
  public @Nullable TypeSignature eventType(int token) {
    return optionalClass(Column.EVENT_TYPE, token);
  }

  private @Nullable TypeSignature optionalClass(Column column, int row) {
    int type = tables.optionalToken(column, row);
    return type == 0 ? null : references.classType(type);
  }

  @Override
  public @Nullable TypeLayout layout(int token) {
    int row = tables.findFirst(Column.CLASS_LAYOUT_OWNER, token);
    return row == 0
        ? null
        : new TypeLayout(
            tables.get(Column.CLASS_LAYOUT_PACKING, row),
            tables.get(Column.CLASS_LAYOUT_SIZE, row));
  }

  @Override
  public List<AttributedType> interfaces(int token) {
    return attributedTypes(Column.INTERFACE_IMPL_OWNER, Column.INTERFACE_IMPL_TYPE, token);
  }

  @Override
  public List<AttributedType> constraints(int token) {
    return attributedTypes(Column.CONSTRAINT_OWNER, Column.CONSTRAINT_TYPE, token);
  }

  private List<AttributedType> attributedTypes(Column owner, Column type, int token) {
    List<AttributedType> types = new ArrayList<>();
    for (int row : tables.find(owner, token)) {
      TypeSignature used = references.classType(tables.token(type, row));
      types.add(new AttributedType(used, attributes.of(owner.table.token(row))));
    }
    return types;
  }

  @Override
  public List<MethodOverride> overrides(int token) {
    List<MethodOverride> overrides = new ArrayList<>();
    for (int row : tables.find(Column.METHOD_IMPL_OWNER, token)) {
      overrides.add(
          new MethodOverride(
              references.method(tables.token(Column.METHOD_IMPL_DECLARATION, row)),
              references.method(tables.token(Column.METHOD_IMPL_BODY, row))));
    }
    return overrides;
  }

  @Override
  public List<TypeDefinition> nestedTypes(TypeDefinition owner) {
    return definitions.nestedTypes(owner);
  }

  @Override
  public List<FieldDefinition> fields(TypeDefinition owner) {
    return definitions.fields(owner);
  }

  @Override
  public List<MethodDefinition> methods(TypeDefinition owner) {
    return definitions.methods(owner);
  }

  @Override
  public List<PropertyDefinition> properties(TypeDefinition owner) {
    return parts.properties(owner);
  }

  @Override
  public List<EventDefinition> events(TypeDefinition owner) {
    return parts.events(owner);
  }

  @Override
  public List<ParameterDefinition> parameters(MethodDefinition owner) {
    return parts.parameters(owner);
  }

  @Override
  public List<GenericParameter> genericParameters(Definition owner) {
    return parts.genericParameters(owner);
  }

  @Override
  public List<Accessor> accessors(int token) {
    return parts.accessors(token);
  }

  @Override
  public @Nullable Constant constant(int token) {
    return values.constant(token);
  }

  @Override
  public @Nullable Blob fieldData(int token) {
    return values.data(token, references);
  }

  @Override
  public @Nullable Marshal marshal(int token) {
    int row = tables.findFirst(Column.FIELD_MARSHAL_OWNER, token);
    return row == 0 ? null : new Marshal(tables.blob(Column.FIELD_MARSHAL_VALUE, row));
  }

  @Override
  public @Nullable Integer fieldOffset(int token) {
    int row = tables.findFirst(Column.FIELD_LAYOUT_OWNER, token);
    return row == 0 ? null : tables.get(Column.FIELD_LAYOUT_OFFSET, row);
  }

  @Override
  public @Nullable PInvoke pinvoke(int token) {
    int row = tables.findFirst(Column.IMPL_MAP_OWNER, token);
    return row == 0
        ? null
        : new PInvoke(
            references.get(tables.token(Column.IMPL_MAP_LIBRARY, row), ModuleReference.class),
            tables.string(Column.IMPL_MAP_NAME, row),
            tables.get(Column.IMPL_MAP_FLAGS, row));
  }

  @Override
  public boolean hasBody(int token) {
    int codeType = tables.get(Column.METHOD_IMPL_FLAGS, token) & MethodImplFlags.CODE_TYPE_MASK;
    return codeType == MethodImplFlags.IL && tables.get(Column.METHOD_RVA, token) != 0;
  }

  @Override
  public MethodBody body(int token) {
    int rva = tables.get(Column.METHOD_RVA, token);
    try {
      return new BodyDecoder(image, references, rva).decode(symbols, token);
    } catch (BadImageException damage) {
      MethodDefinition method = definitions.method(token);

      throw new BadImageException(
          damage.reason(), damage.file(), "in " + Spelling.nameOf(method), damage.problem());
    }
  }

  @Override
  public MethodSignature signature(int token) {
    Column column = Table.METHOD.holds(token) ? Column.METHOD_SIGNATURE : Column.PROPERTY_SIGNATURE;
    return references.signature(column, token);
  }

  @Override
  public TypeSignature fieldType(int token) {
    return references.decoder(Column.FIELD_SIGNATURE, token).field();
  }
}
