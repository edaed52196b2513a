package dev.laboras.cil.internal.model;

import dev.laboras.cil.AssemblyDefinition;
import dev.laboras.cil.Definition;
import dev.laboras.cil.EventDefinition;
import dev.laboras.cil.FieldDefinition;
import dev.laboras.cil.GenericParameter;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.ParameterDefinition;
import dev.laboras.cil.PropertyDefinition;
import dev.laboras.cil.TypeDefinition;
import dev.laboras.cil.image.ImageSettings;
import dev.laboras.cil.image.ModuleKind;
import dev.laboras.cil.manifest.Version;

/** Makes definitions that load the rest of themselves from their owner's {@link Origin}. */
public interface DefinitionFactory {
  ModuleDefinition module(
      Origin origin, int token, String name, ModuleKind kind, ImageSettings settings);

  AssemblyDefinition assembly(Origin origin, int token, String name, Version version);

  TypeDefinition type(Definition owner, int token, String namespace, String name, int flags);

  FieldDefinition field(TypeDefinition owner, int token, String name, int flags);

  MethodDefinition method(TypeDefinition owner, int token, String name, int flags);

  PropertyDefinition property(TypeDefinition owner, int token, String name, int flags);

  EventDefinition event(TypeDefinition owner, int token, String name, int flags);

  GenericParameter genericParameter(Definition owner, int token, String name, int flags);

  ParameterDefinition parameter(
      MethodDefinition owner, int token, String name, int flags, int index);
}
