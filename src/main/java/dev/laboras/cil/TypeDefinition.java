package dev.laboras.cil;

import dev.laboras.cil.attribute.SecurityDeclaration;
import dev.laboras.cil.error.InvalidModuleException;
import dev.laboras.cil.flags.TypeFlags;
import dev.laboras.cil.internal.model.Origin;
import dev.laboras.cil.internal.model.Signatures;
import dev.laboras.cil.member.AttributedType;
import dev.laboras.cil.member.MethodOverride;
import dev.laboras.cil.member.TypeLayout;
import dev.laboras.cil.signature.NamedType;
import dev.laboras.cil.signature.TypeSignature;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class, interface, struct, enum or delegate. Each list loads on first use and may be edited. */
public final class TypeDefinition extends Definition implements NamedType {
  private @Nullable Definition owner;
  private String namespace;
  private int flags;
  private boolean loaded;
  private @Nullable TypeSignature baseType;
  private @Nullable TypeLayout layout;
  private @Nullable List<AttributedType> interfaces;
  private @Nullable List<GenericParameter> genericParameters;
  private @Nullable List<FieldDefinition> fields;
  private @Nullable List<MethodDefinition> methods;
  private @Nullable List<PropertyDefinition> properties;
  private @Nullable List<EventDefinition> events;
  private @Nullable List<TypeDefinition> nestedTypes;
  private @Nullable List<MethodOverride> overrides;
  private @Nullable List<SecurityDeclaration> security;

  /**
   * Makes a type with these {@link TypeFlags}, to be added to {@link ModuleDefinition#types} or to
   * {@link #nestedTypes}. An interface has no base type.
   */
  public TypeDefinition(
      String namespace, String name, int flags, @Nullable TypeSignature baseType) {
    this(Origin.NONE, 0, namespace, name, flags);
    this.baseType = baseType;
    loaded = true;
  }

  TypeDefinition(Origin origin, int token, String namespace, String name, int flags) {
    super(origin, token, name);
    this.namespace = namespace;
    this.flags = flags;
  }

  /**
   * Returns the module that holds this type.
   *
   * @throws InvalidModuleException if it is in none
   */
  public ModuleDefinition module() {
    if (owner == null) {
      throw new InvalidModuleException("the type " + this + " has not been added to a module");
    }
    return owner instanceof TypeDefinition outer ? outer.module() : (ModuleDefinition) owner;
  }

  @Override
  public @Nullable TypeDefinition declaringType() {
    return owner instanceof TypeDefinition outer ? outer : null;
  }

  @Override
  public String namespace() {
    return namespace;
  }

  /** Moves the type to another namespace. */
  public void setNamespace(String namespace) {
    this.namespace = namespace;
    dropModuleIndex();
  }

  @Override
  public void setName(String name) {
    super.setName(name);
    dropModuleIndex();
  }

  /** Returns the {@link TypeFlags}. */
  public int flags() {
    return flags;
  }

  /** Sets the {@link TypeFlags}. */
  public void setFlags(int flags) {
    this.flags = flags;
  }

  /** Returns whether the type is declared public, be it nested or not. */
  public boolean isPublic() {
    int visibility = flags & TypeFlags.VISIBILITY_MASK;
    return visibility == TypeFlags.PUBLIC || visibility == TypeFlags.NESTED_PUBLIC;
  }

  /** Returns whether the type is an interface. */
  public boolean isInterface() {
    return (flags & TypeFlags.INTERFACE) != 0;
  }

  /** Returns whether the type is abstract, as interfaces and C#'s static classes are too. */
  public boolean isAbstract() {
    return (flags & TypeFlags.ABSTRACT) != 0;
  }

  /** Returns whether no type may derive from this one. */
  public boolean isSealed() {
    return (flags & TypeFlags.SEALED) != 0;
  }

  /** Returns whether the type is an enum. */
  public boolean isEnum() {
    return derivesFrom("Enum");
  }

  @Override
  public boolean isValueType() {
    return isEnum() || (derivesFrom("ValueType") && !is("System", "Enum"));
  }

  private boolean derivesFrom(String systemType) {
    return baseType() instanceof NamedType base && base.is("System", systemType);
  }

  /** Returns the type that this one extends, or null. */
  public synchronized @Nullable TypeSignature baseType() {
    load();
    return baseType;
  }

  /** Sets the type that this one extends. */
  public synchronized void setBaseType(@Nullable TypeSignature baseType) {
    load();
    this.baseType = baseType;
  }

  /** Returns the packing and size that the type asks for, or null. */
  public synchronized @Nullable TypeLayout layout() {
    load();
    return layout;
  }

  /** Sets the packing and size that the type asks for. */
  public synchronized void setLayout(@Nullable TypeLayout layout) {
    load();
    this.layout = layout;
  }

  /** Returns the interfaces that the type declares. */
  public synchronized List<AttributedType> interfaces() {
    if (interfaces == null) {
      interfaces = origin.interfaces(token());
    }
    return interfaces;
  }

  /** Returns the generic parameters, those of enclosing types first. */
  public synchronized List<GenericParameter> genericParameters() {
    if (genericParameters == null) {
      genericParameters = new OwnedList<>(this, origin.genericParameters(this));
    }
    return genericParameters;
  }

  /** Returns the fields. */
  public synchronized List<FieldDefinition> fields() {
    if (fields == null) {
      fields = new OwnedList<>(this, origin.fields(this));
    }
    return fields;
  }

  /** Returns the methods and constructors. */
  public synchronized List<MethodDefinition> methods() {
    if (methods == null) {
      methods = new OwnedList<>(this, origin.methods(this));
    }
    return methods;
  }

  /** Returns the properties. */
  public synchronized List<PropertyDefinition> properties() {
    if (properties == null) {
      properties = new OwnedList<>(this, origin.properties(this));
    }
    return properties;
  }

  /** Returns the events. */
  public synchronized List<EventDefinition> events() {
    if (events == null) {
      events = new OwnedList<>(this, origin.events(this));
    }
    return events;
  }

  /** Returns the types nested directly in this one. */
  public synchronized List<TypeDefinition> nestedTypes() {
    if (nestedTypes == null) {
      nestedTypes = new OwnedList<>(this, origin.nestedTypes(this));
    }
    return nestedTypes;
  }

  /** Returns the explicit overrides. */
  public synchronized List<MethodOverride> overrides() {
    if (overrides == null) {
      overrides = origin.overrides(token());
    }
    return overrides;
  }

  /** Returns the declarative security. */
  public synchronized List<SecurityDeclaration> security() {
    if (security == null) {
      security = origin.security(token());
    }
    return security;
  }

  /** Returns the overloads with this name, and decodes no signature. */
  public List<MethodDefinition> findMethods(String name) {
    List<MethodDefinition> found = new ArrayList<>();
    for (MethodDefinition method : methods()) {
      if (method.name().equals(name)) {
        found.add(method);
      }
    }
    return found;
  }

  /** Returns the first method with this name and these parameter types, or null. */
  public @Nullable MethodDefinition findMethod(String name, TypeSignature... parameters) {
    for (MethodDefinition method : findMethods(name)) {
      if (Signatures.match(method.signature().parameters(), List.of(parameters))) {
        return method;
      }
    }
    return null;
  }

  /** Returns the field with this name, or null. */
  public @Nullable FieldDefinition findField(String name) {
    return named(fields(), name);
  }

  /** Returns the first property with this name, or null. */
  public @Nullable PropertyDefinition findProperty(String name) {
    return named(properties(), name);
  }

  /** Returns the event with this name, or null. */
  public @Nullable EventDefinition findEvent(String name) {
    return named(events(), name);
  }

  /** Returns the nested type with this name, or null. */
  public @Nullable TypeDefinition findNestedType(String name) {
    return named(nestedTypes(), name);
  }

  private static <T extends Definition> @Nullable T named(List<T> definitions, String name) {
    for (T definition : definitions) {
      if (definition.name().equals(name)) {
        return definition;
      }
    }
    return null;
  }

  private void load() {
    if (!loaded) {
      baseType = origin.baseType(token());
      layout = origin.layout(token());
      loaded = true;
    }
  }

  private void dropModuleIndex() {
    if (owner instanceof ModuleDefinition module) {
      module.dropIndex();
    }
  }

  /** Sets the owner that the file gives, which is no edit. */
  void initOwner(Definition owner) {
    this.owner = owner;
  }

  @Override
  void setOwner(@Nullable Definition owner) {
    dropModuleIndex();
    this.owner = owner;
    dropModuleIndex();
  }

  @Override
  @Nullable Definition owner() {
    return owner;
  }

  @Override
  public String toString() {
    return fullName();
  }
}
