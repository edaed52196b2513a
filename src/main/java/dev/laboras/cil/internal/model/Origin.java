package dev.laboras.cil.internal.model;

import dev.laboras.cil.AssemblyDefinition;
import dev.laboras.cil.Blob;
import dev.laboras.cil.Definition;
import dev.laboras.cil.EventDefinition;
import dev.laboras.cil.FieldDefinition;
import dev.laboras.cil.GenericParameter;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ParameterDefinition;
import dev.laboras.cil.PropertyDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.attribute.CustomAttribute;
import dev.laboras.cil.attribute.Marshal;
import dev.laboras.cil.attribute.ReferenceAttribute;
import dev.laboras.cil.attribute.SecurityDeclaration;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.error.InvalidModuleException;
import dev.laboras.cil.internal.table.Table;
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
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Where a definition loads its parts from. The defaults are those of a new definition, which has
 * none. Each list is fresh, and the caller's to keep.
 *
 * <p>A definition calls its origin while it holds its own lock, so an origin never takes the lock
 * of a definition that another thread can see.
 */
public interface Origin {
  Origin NONE = new Origin() {};

  default boolean hasNativeCode() {
    return false;
  }

  default @Nullable AssemblyDefinition assembly() {
    return null;
  }

  default @Nullable MethodDefinition entryPoint() {
    return null;
  }

  default @Nullable UUID mvid() {
    return null;
  }

  default OriginalRows rows() {
    throw new InvalidModuleException("a new module has no original identity to keep");
  }

  default @Nullable FileReference entryFile() {
    return null;
  }

  default List<TypeDefinition> types() {
    return new ArrayList<>();
  }

  default List<ExportedType> exportedTypes() {
    return new ArrayList<>();
  }

  default List<AssemblyReference> assemblyReferences() {
    return new ArrayList<>();
  }

  default List<ModuleReference> moduleReferences() {
    return new ArrayList<>();
  }

  default List<FileReference> files() {
    return new ArrayList<>();
  }

  default List<Resource> resources() {
    return new ArrayList<>();
  }

  default List<Win32Resource> win32Resources() {
    return new ArrayList<>();
  }

  default List<ReferenceAttribute> referenceAttributes() {
    return new ArrayList<>();
  }

  /** Returns those rows of a table of references that are of one kind. */
  default <T> List<T> references(Table table, Class<T> kind) {
    return List.of();
  }

  default NameIndex<TypeDefinition> typeIndex() {
    return new NameIndex.OfTypes(List.of());
  }

  default NameIndex<ExportedType> exportIndex() {
    return new NameIndex.OfExports(List.of());
  }

  default List<CustomAttribute> customAttributes(int token) {
    return new ArrayList<>();
  }

  default boolean hasAttribute(int token, String namespace, String name) {
    return false;
  }

  default List<SecurityDeclaration> security(int token) {
    return new ArrayList<>();
  }

  default @Nullable TypeSignature baseType(int token) {
    return null;
  }

  default @Nullable TypeLayout layout(int token) {
    return null;
  }

  default List<AttributedType> interfaces(int token) {
    return new ArrayList<>();
  }

  default List<MethodOverride> overrides(int token) {
    return new ArrayList<>();
  }

  default List<TypeDefinition> nestedTypes(TypeDefinition owner) {
    return new ArrayList<>();
  }

  default List<FieldDefinition> fields(TypeDefinition owner) {
    return new ArrayList<>();
  }

  default List<MethodDefinition> methods(TypeDefinition owner) {
    return new ArrayList<>();
  }

  default List<PropertyDefinition> properties(TypeDefinition owner) {
    return new ArrayList<>();
  }

  default List<EventDefinition> events(TypeDefinition owner) {
    return new ArrayList<>();
  }

  default List<GenericParameter> genericParameters(Definition owner) {
    return new ArrayList<>();
  }

  default List<ParameterDefinition> parameters(MethodDefinition owner) {
    return new ArrayList<>();
  }

  default List<AttributedType> constraints(int token) {
    return new ArrayList<>();
  }

  default @Nullable Constant constant(int token) {
    return null;
  }

  default @Nullable Marshal marshal(int token) {
    return null;
  }

  default @Nullable Integer fieldOffset(int token) {
    return null;
  }

  default @Nullable Blob fieldData(int token) {
    return null;
  }

  default @Nullable PInvoke pinvoke(int token) {
    return null;
  }

  default @Nullable TypeSignature eventType(int token) {
    return null;
  }

  default List<Accessor> accessors(int token) {
    return new ArrayList<>();
  }

  default boolean hasBody(int token) {
    return false;
  }

  default MethodBody body(int token) {
    throw new IllegalStateException("a new method has no body to load");
  }

  default MethodSignature signature(int token) {
    throw new IllegalStateException("a new member is made with its signature");
  }

  default TypeSignature fieldType(int token) {
    throw new IllegalStateException("a new field is made with its type");
  }
}
