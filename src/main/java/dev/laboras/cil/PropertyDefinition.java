package dev.laboras.cil;

import dev.laboras.cil.internal.model.Origin;
import dev.laboras.cil.internal.model.Semantics;
import dev.laboras.cil.member.Constant;
import dev.laboras.cil.signature.MethodSignature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A property of a type: a name for some of its methods. */
public final class PropertyDefinition extends MemberDefinition {
  private @Nullable MethodSignature signature;
  private boolean loaded;
  private @Nullable Constant constant;
  private @Nullable MethodDefinition getter;
  private @Nullable MethodDefinition setter;
  private List<MethodDefinition> otherMethods = List.of();

  /** Makes a property whose signature gives its type and an indexer's parameters. */
  public PropertyDefinition(String name, int flags, MethodSignature signature) {
    this(Origin.NONE, 0, name, flags);
    this.signature = signature;
  }

  PropertyDefinition(Origin origin, int token, String name, int flags) {
    super(origin, token, name, flags);
  }

  /** Returns the signature, whose return type is the property's type. */
  public synchronized MethodSignature signature() {
    if (signature == null) {
      signature = origin.signature(token());
    }
    return signature;
  }

  /** Replaces the signature. */
  public synchronized void setSignature(MethodSignature signature) {
    this.signature = signature;
  }

  /** Returns the default value, or null. */
  public synchronized @Nullable Constant constant() {
    load();
    return constant;
  }

  /** Sets the default value. */
  public synchronized void setConstant(@Nullable Constant constant) {
    load();
    this.constant = constant;
  }

  /** Returns the method that reads the property, or null. */
  public synchronized @Nullable MethodDefinition getter() {
    load();
    return getter;
  }

  /** Sets the method that reads the property. */
  public synchronized void setGetter(@Nullable MethodDefinition getter) {
    load();
    this.getter = getter;
  }

  /** Returns the method that writes the property, or null. */
  public synchronized @Nullable MethodDefinition setter() {
    load();
    return setter;
  }

  /** Sets the method that writes the property. */
  public synchronized void setSetter(@Nullable MethodDefinition setter) {
    load();
    this.setter = setter;
  }

  /** Returns any further methods, in a list that may be edited. */
  public synchronized List<MethodDefinition> otherMethods() {
    load();
    return otherMethods;
  }

  private void load() {
    if (!loaded) {
      constant = origin.constant(token());
      getter = origin.accessor(token(), Semantics.GETTER);
      setter = origin.accessor(token(), Semantics.SETTER);
      otherMethods = origin.accessors(token(), Semantics.OTHER);
      loaded = true;
    }
  }

  @Override
  public String toString() {
    return signature().returnType() + " " + name();
  }
}
