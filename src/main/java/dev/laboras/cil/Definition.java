package dev.laboras.cil;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.attribute.AttributeProvider;
import dev.laboras.cil.attribute.CustomAttribute;
import dev.laboras.cil.internal.model.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that a module defines. Definitions are mutable, and equal only to themselves. */
public abstract sealed class Definition implements AttributeProvider
    permits ModuleDefinition,
        AssemblyDefinition,
        TypeDefinition,
        MemberDefinition,
        ParameterDefinition,
        GenericParameter {
  final Origin origin;
  private final int token;
  private String name;
  private @Nullable List<CustomAttribute> customAttributes;

  Definition(Origin origin, int token, String name) {
    this.origin = origin;
    this.token = token;
    this.name = requireNonNull(name);
  }

  /** Returns the simple name. */
  public final String name() {
    return name;
  }

  /** Renames the definition. Whatever in its module mentions it by identity follows. */
  public void setName(String name) {
    this.name = requireNonNull(name);
  }

  /** Returns the metadata token in the file that this was read from, or 0 for a new definition. */
  public final int token() {
    return token;
  }

  @Override
  public final synchronized List<CustomAttribute> customAttributes() {
    if (customAttributes == null) {
      customAttributes = origin.customAttributes(token);
    }
    return customAttributes;
  }

  /** Answers from the file's tables, decoding nothing, until the attributes are asked for. */
  @Override
  public final synchronized boolean hasAttribute(String namespace, String name) {
    return customAttributes == null
        ? origin.hasAttribute(token, namespace, name)
        : findAttribute(namespace, name) != null;
  }

  /** Records the definition whose list holds this one. */
  void setOwner(@Nullable Definition owner) {}

  @Nullable Definition owner() {
    return null;
  }
}
