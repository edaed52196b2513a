package dev.laboras.cil;

import dev.laboras.cil.internal.model.Origin;
import dev.laboras.cil.member.Accessor;
import dev.laboras.cil.member.Constant;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.TypeSignature;
import org.jspecify.annotations.Nullable;

/** A property of a type: a name for some of its methods. */
public final class PropertyDefinition extends AccessorOwner {
  private @Nullable MethodSignature signature;
  private boolean loaded;
  private @Nullable Constant constant;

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

  /** Returns the type of the property's value. */
  public TypeSignature type() {
    return signature().returnType();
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
  public @Nullable MethodDefinition getter() {
    return accessor(Accessor.Role.GETTER);
  }

  /** Sets the method that reads the property. */
  public void setGetter(@Nullable MethodDefinition getter) {
    setAccessor(Accessor.Role.GETTER, getter);
  }

  /** Returns the method that writes the property, or null. */
  public @Nullable MethodDefinition setter() {
    return accessor(Accessor.Role.SETTER);
  }

  /** Sets the method that writes the property. */
  public void setSetter(@Nullable MethodDefinition setter) {
    setAccessor(Accessor.Role.SETTER, setter);
  }

  private void load() {
    if (!loaded) {
      constant = origin.constant(token());

      loaded = true;
    }
  }

  @Override
  public String toString() {
    return type() + " " + name();
  }
}
