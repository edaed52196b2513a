package dev.laboras.cil;

import dev.laboras.cil.attribute.Marshal;
import dev.laboras.cil.flags.ParameterFlags;
import dev.laboras.cil.internal.model.Origin;
import dev.laboras.cil.member.Constant;
import dev.laboras.cil.signature.MethodSignature;
import dev.laboras.cil.signature.TypeSignature;
import org.jspecify.annotations.Nullable;

/** The name and attributes of a parameter or a return value. Without a name, it is empty. */
public final class ParameterDefinition extends Definition {
  private final MethodDefinition method;
  private final int index;
  private int flags;
  private boolean loaded;
  private @Nullable Constant constant;
  private @Nullable Marshal marshal;

  ParameterDefinition(
      Origin origin, int token, String name, int flags, MethodDefinition method, int index) {
    super(origin, token, name);
    this.flags = flags;
    this.method = method;
    this.index = index;
  }

  /** Returns the position in the signature, or -1 for the return value. */
  public int index() {
    return index;
  }

  /** Returns the type that the method's signature gives. */
  public TypeSignature type() {
    MethodSignature signature = method.signature();
    return index < 0 ? signature.returnType() : signature.parameters().get(index);
  }

  /** Returns the {@link ParameterFlags}. */
  public int flags() {
    return flags;
  }

  /** Sets the {@link ParameterFlags}. */
  public void setFlags(int flags) {
    this.flags = flags;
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

  /** Returns how the value is passed to native code, or null. */
  public synchronized @Nullable Marshal marshal() {
    load();
    return marshal;
  }

  /** Sets how the value is passed to native code. */
  public synchronized void setMarshal(@Nullable Marshal marshal) {
    load();
    this.marshal = marshal;
  }

  private void load() {
    if (!loaded) {
      constant = origin.constant(token());
      marshal = origin.marshal(token());
      loaded = true;
    }
  }

  @Override
  public String toString() {
    return type() + " " + name();
  }
}
