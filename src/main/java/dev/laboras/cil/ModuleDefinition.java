package dev.laboras.cil;

import dev.laboras.cil.attribute.ReferenceAttribute;
import dev.laboras.cil.error.BadImageException;
import dev.laboras.cil.error.FormatLimitException;
import dev.laboras.cil.error.InvalidModuleException;
import dev.laboras.cil.image.EncodedModule;
import dev.laboras.cil.image.ImageSettings;
import dev.laboras.cil.image.ModuleKind;
import dev.laboras.cil.image.WriteOptions;
import dev.laboras.cil.internal.model.ModuleFiles;
import dev.laboras.cil.internal.model.NameIndex;
import dev.laboras.cil.internal.model.Origin;
import dev.laboras.cil.internal.read.ModuleLoader;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.internal.write.ModuleWriter;
import dev.laboras.cil.manifest.ExportedType;
import dev.laboras.cil.manifest.FileReference;
import dev.laboras.cil.manifest.Resource;
import dev.laboras.cil.manifest.Version;
import dev.laboras.cil.manifest.Win32Resource;
import dev.laboras.cil.member.FieldReference;
import dev.laboras.cil.member.MethodReference;
import dev.laboras.cil.signature.AssemblyReference;
import dev.laboras.cil.signature.ModuleReference;
import dev.laboras.cil.signature.ResolutionScope;
import dev.laboras.cil.signature.TypeReference;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One {@code .dll}, {@code .exe} or {@code .netmodule}: the root of the object model.
 *
 * <p>{@link #read} checks the headers and nothing more. Everything else is decoded when it is first
 * asked for, so any accessor may throw {@link BadImageException}. There is nothing to close.
 */
public final class ModuleDefinition extends Definition implements ResolutionScope {
  private ModuleKind kind;
  private ImageSettings settings;

  private boolean loaded;
  private @Nullable AssemblyDefinition assembly;
  private @Nullable FileReference entryFile;
  private boolean entryPointLoaded;
  private @Nullable MethodDefinition entryPoint;
  private @Nullable List<TypeDefinition> types;
  private @Nullable List<ExportedType> exportedTypes;
  private @Nullable List<AssemblyReference> assemblyReferences;
  private @Nullable List<ModuleReference> moduleReferences;
  private @Nullable List<FileReference> files;
  private @Nullable List<Resource> resources;
  private @Nullable List<Win32Resource> win32Resources;
  private @Nullable List<ReferenceAttribute> referenceAttributes;
  private boolean typesEdited;
  private @Nullable NameIndex<TypeDefinition> editedTypes;

  /** Makes a module that has no manifest, and no type but {@code <Module>}. */
  public ModuleDefinition(String fileName, ModuleKind kind) {
    this(Origin.NONE, 0, fileName, kind, ImageSettings.ANY_CPU);
    types().add(new TypeDefinition("", "<Module>", 0, null));
  }

  ModuleDefinition(Origin origin, int token, String name, ModuleKind kind, ImageSettings settings) {
    super(origin, token, name);
    this.kind = kind;
    this.settings = settings;
  }

  /** Makes the one module of a new assembly, named {@code name.dll} or {@code name.exe}. */
  public static ModuleDefinition newAssembly(String name, Version version, ModuleKind kind) {
    String extension = kind == ModuleKind.DLL ? ".dll" : ".exe";
    ModuleDefinition module = new ModuleDefinition(name + extension, kind);
    module.setAssembly(new AssemblyDefinition(name, version));
    return module;
  }

  /**
   * Maps a file into memory. It must not be changed in place while the module is in use.
   *
   * @throws BadImageException if it is not a .NET module
   */
  public static ModuleDefinition read(Path file) throws IOException {
    return ModuleLoader.open(ModuleFiles.map(file), file.toString(), null, new LazyDefinitions());
  }

  /**
   * Reads a copy of an image.
   *
   * @throws BadImageException if it is not a .NET module
   */
  public static ModuleDefinition read(byte[] image) {
    return ModuleLoader.open(ByteBuffer.wrap(image.clone()), "image", null, new LazyDefinitions());
  }

  /**
   * Reads a file and the Portable PDB beside it, which gives bodies sequence points and scopes.
   *
   * @throws BadImageException if either is damaged, or they do not belong together
   */
  public static ModuleDefinition readWithSymbols(Path file) throws IOException {
    ByteBuffer image = ModuleFiles.map(file);
    ByteBuffer symbols = ModuleFiles.map(ModuleFiles.symbolsOf(file));
    return ModuleLoader.open(image, file.toString(), symbols, new LazyDefinitions());
  }

  /** Reads copies of an image and of its Portable PDB. */
  public static ModuleDefinition readWithSymbols(byte[] image, byte[] symbols) {
    ByteBuffer pdb = ByteBuffer.wrap(symbols.clone());
    return ModuleLoader.open(ByteBuffer.wrap(image.clone()), "image", pdb, new LazyDefinitions());
  }

  /**
   * Returns the image, without symbols. The same model always gives the same bytes.
   *
   * @throws InvalidModuleException if the model, or a body in it, makes no sense
   * @throws FormatLimitException if it is too big for the format
   */
  public byte[] toBytes() {
    return encode(WriteOptions.DEFAULT).image();
  }

  /** Returns the image and, if asked for, its symbols. It fails as {@link #toBytes} does. */
  public EncodedModule encode(WriteOptions options) {
    if (origin.hasNativeCode()) {
      throw new InvalidModuleException(name() + " mixes IL with native code, which would be lost");
    }
    return ModuleWriter.write(this, options, options.originalIdentity() ? origin.rows() : null);
  }

  /** Writes the image whole or not at all. The file may be the one that was read. */
  public void write(Path file) throws IOException {
    write(file, WriteOptions.DEFAULT);
  }

  /** Writes the image, and its symbols beside it as a {@code .pdb} if asked for. */
  public void write(Path file, WriteOptions options) throws IOException {
    ModuleFiles.write(file, encode(options));
  }

  /** Returns whether this is a library or a program. */
  public ModuleKind kind() {
    return kind;
  }

  /** Sets whether this is a library or a program. */
  public void setKind(ModuleKind kind) {
    this.kind = kind;
  }

  /** Returns the platform and the other fields of the image's headers. */
  public ImageSettings settings() {
    return settings;
  }

  /** Sets the platform and the other fields of the image's headers. */
  public void setSettings(ImageSettings settings) {
    this.settings = settings;
  }

  /**
   * Returns the id in the file that was read, or null for a new module. A written image gets an id
   * derived from its content, unless {@link WriteOptions#withOriginalIdentity} keeps this one.
   */
  public @Nullable UUID mvid() {
    return origin.mvid();
  }

  /** Returns the manifest, or null. */
  public synchronized @Nullable AssemblyDefinition assembly() {
    load();
    return assembly;
  }

  /** Sets the manifest. */
  public synchronized void setAssembly(@Nullable AssemblyDefinition assembly) {
    load();
    this.assembly = assembly;
  }

  /** Returns the method that starts a program, or null. */
  public synchronized @Nullable MethodDefinition entryPoint() {
    if (!entryPointLoaded) {
      setEntryPoint(origin.entryPoint());
    }
    return entryPoint;
  }

  /** Sets the method that starts a program. */
  public synchronized void setEntryPoint(@Nullable MethodDefinition entryPoint) {
    this.entryPoint = entryPoint;
    entryPointLoaded = true;
  }

  /** Returns the other module of the assembly that holds its entry point, or null. */
  public synchronized @Nullable FileReference entryFile() {
    load();
    return entryFile;
  }

  /** Sets the other module that holds the entry point, for when this one has none. */
  public synchronized void setEntryFile(@Nullable FileReference entryFile) {
    load();
    this.entryFile = entryFile;
  }

  /** Returns the top-level types, {@code <Module>} first. */
  public synchronized List<TypeDefinition> types() {
    if (types == null) {
      types = new OwnedList<>(this, origin.types());
    }
    return types;
  }

  /** Returns the types that are forwarded, or lie in other modules. */
  public synchronized List<ExportedType> exportedTypes() {
    if (exportedTypes == null) {
      exportedTypes = origin.exportedTypes();
    }
    return exportedTypes;
  }

  /** Returns the assemblies to refer to; the writer adds any others in use. */
  public synchronized List<AssemblyReference> assemblyReferences() {
    if (assemblyReferences == null) {
      assemblyReferences = origin.assemblyReferences();
    }
    return assemblyReferences;
  }

  /** Returns the modules to refer to; the writer adds any others in use. */
  public synchronized List<ModuleReference> moduleReferences() {
    if (moduleReferences == null) {
      moduleReferences = origin.moduleReferences();
    }
    return moduleReferences;
  }

  /** Returns the other files of the assembly. */
  public synchronized List<FileReference> files() {
    if (files == null) {
      files = origin.files();
    }
    return files;
  }

  /** Returns the managed resources. */
  public synchronized List<Resource> resources() {
    if (resources == null) {
      resources = origin.resources();
    }
    return resources;
  }

  /** Returns the native resources, such as icons and version information. */
  public synchronized List<Win32Resource> win32Resources() {
    if (win32Resources == null) {
      win32Resources = origin.win32Resources();
    }
    return win32Resources;
  }

  /** Returns the custom attributes that apply to references. */
  public synchronized List<ReferenceAttribute> referenceAttributes() {
    if (referenceAttributes == null) {
      referenceAttributes = origin.referenceAttributes();
    }
    return referenceAttributes;
  }

  /** Returns the types that the file which was read refers to, whatever has been edited since. */
  public List<TypeReference> referencedTypes() {
    return origin.references(Table.TYPE_REF, TypeReference.class);
  }

  /** Returns the methods that the file which was read refers to by name and signature. */
  public List<MethodReference> referencedMethods() {
    return origin.references(Table.MEMBER_REF, MethodReference.class);
  }

  /** Returns the fields that the file which was read refers to by name and type. */
  public List<FieldReference> referencedFields() {
    return origin.references(Table.MEMBER_REF, FieldReference.class);
  }

  /** Returns a snapshot of all types, each followed by those nested in it. */
  public List<TypeDefinition> allTypes() {
    List<TypeDefinition> all = new ArrayList<>();
    collect(types(), all);
    return Collections.unmodifiableList(all);
  }

  private static void collect(List<TypeDefinition> types, List<TypeDefinition> all) {
    for (TypeDefinition type : types) {
      all.add(type);
      collect(type.nestedTypes(), all);
    }
  }

  /** Returns the top-level type with this name, or null. No other type is loaded. */
  public @Nullable TypeDefinition findType(String namespace, String name) {
    return typeIndex().find(namespace, name);
  }

  /**
   * Returns the type with this {@link TypeDefinition#fullName}, such as {@code
   * Namespace.Outer/Inner}, or null.
   */
  public @Nullable TypeDefinition findType(String fullName) {
    String[] path = fullName.split("/", -1);
    int dot = path[0].lastIndexOf('.');
    TypeDefinition type =
        findType(path[0].substring(0, Math.max(dot, 0)), path[0].substring(dot + 1));
    for (int i = 1; type != null && i < path.length; i++) {
      type = type.findNestedType(path[i]);
    }
    return type;
  }

  /** Returns the top-level forwarder or exported type with this name, or null. */
  public @Nullable ExportedType findExportedType(String namespace, String name) {
    return exportIndex().find(namespace, name);
  }

  /** Returns whether a defined or exported type lies in this namespace, or in one under it. */
  public boolean hasNamespace(String namespace) {
    return typeIndex().hasNamespace(namespace) || exportIndex().hasNamespace(namespace);
  }

  /** Returns the namespaces that directly hold a defined or exported type. */
  public Set<String> namespaces() {
    Set<String> all = new LinkedHashSet<>(typeIndex().namespaces());
    all.addAll(exportIndex().namespaces());
    return Collections.unmodifiableSet(all);
  }

  /** Returns the names of a namespace's defined and exported types, public or not. */
  public List<String> typeNames(String namespace) {
    List<String> all = new ArrayList<>(typeIndex().names(namespace));
    all.addAll(exportIndex().names(namespace));
    return Collections.unmodifiableList(all);
  }

  private synchronized NameIndex<TypeDefinition> typeIndex() {
    if (!typesEdited) {
      return origin.typeIndex();
    }
    if (editedTypes == null) {
      editedTypes = new NameIndex.OfTypes(types());
    }
    return editedTypes;
  }

  private synchronized NameIndex<ExportedType> exportIndex() {
    return exportedTypes == null ? origin.exportIndex() : new NameIndex.OfExports(exportedTypes);
  }

  /** Notes that top-level types were added, removed or renamed. */
  synchronized void dropIndex() {
    typesEdited = true;
    editedTypes = null;
  }

  private void load() {
    if (!loaded) {
      assembly = origin.assembly();
      entryFile = origin.entryFile();
      loaded = true;
    }
  }

  @Override
  public String toString() {
    return name();
  }
}
