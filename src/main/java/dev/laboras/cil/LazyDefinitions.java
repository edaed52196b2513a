package dev.laboras.cil;

import dev.laboras.cil.image.ImageSettings;
import dev.laboras.cil.image.ModuleKind;
import dev.laboras.cil.internal.model.DefinitionFactory;
import dev.laboras.cil.internal.model.Origin;
import dev.laboras.cil.manifest.Version;

/** Lends the reader the constructors of definitions that load from a file. */
final class LazyDefinitions implements DefinitionFactory {
  @Override
  public ModuleDefinition module(
      Origin origin, int token, String name, ModuleKind kind, ImageSettings settings) {
    return new ModuleDefinition(origin, token, name, kind, settings);
  }

  @Override
  public AssemblyDefinition assembly(Origin origin, int token, String name, Version version) {
    return new AssemblyDefinition(origin, token, name, version);
  }

  @Override
  public TypeDefinition type(
      Definition owner, int token, String namespace, String name, int flags) {
    TypeDefinition type = new TypeDefinition(owner.origin, token, namespace, name, flags);
    type.initOwner(owner);
    return type;
  }

  @Override
  public FieldDefinition field(TypeDefinition owner, int token, String name, int flags) {
    return owned(owner, new FieldDefinition(owner.origin, token, name, flags));
  }

  @Override
  public MethodDefinition method(TypeDefinition owner, int token, String name, int flags) {
    return owned(owner, new MethodDefinition(owner.origin, token, name, flags));
  }

  @Override
  public PropertyDefinition property(TypeDefinition owner, int token, String name, int flags) {
    return owned(owner, new PropertyDefinition(owner.origin, token, name, flags));
  }

  @Override
  public EventDefinition event(TypeDefinition owner, int token, String name, int flags) {
    return owned(owner, new EventDefinition(owner.origin, token, name, flags));
  }

  @Override
  public GenericParameter genericParameter(Definition owner, int token, String name, int flags) {
    return owned(owner, new GenericParameter(owner.origin, token, name, flags));
  }

  @Override
  public ParameterDefinition parameter(
      MethodDefinition owner, int token, String name, int flags, int index) {
    return new ParameterDefinition(owner.origin, token, name, flags, owner, index);
  }

  private static <T extends Definition> T owned(Definition owner, T child) {
    child.setOwner(owner);
    return child;
  }
}
