package dev.laboras.cil;

import dev.laboras.cil.flags.GenericParameterFlags;
import dev.laboras.cil.internal.model.Origin;
import dev.laboras.cil.member.AttributedType;
import dev.laboras.cil.signature.GenericVariable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A generic parameter of a type or method. Signatures mention it as a {@link GenericVariable}. */
public final class GenericParameter extends Definition {
  private @Nullable Definition owner;
  private int flags;
  private @Nullable List<AttributedType> constraints;

  /** Makes a parameter with these {@link GenericParameterFlags} and no constraints. */
  public GenericParameter(String name, int flags) {
    this(Origin.NONE, 0, name, flags);
  }

  GenericParameter(Origin origin, int token, String name, int flags) {
    super(origin, token, name);
    this.flags = flags;
  }

  /** Returns the {@link GenericParameterFlags}. */
  public int flags() {
    return flags;
  }

  /** Sets the {@link GenericParameterFlags}. */
  public void setFlags(int flags) {
    this.flags = flags;
  }

  /** Returns the types that an argument must derive from or implement. */
  public synchronized List<AttributedType> constraints() {
    if (constraints == null) {
      constraints = origin.constraints(token());
    }
    return constraints;
  }

  @Override
  void setOwner(@Nullable Definition owner) {
    this.owner = owner;
  }

  @Override
  @Nullable Definition owner() {
    return owner;
  }

  @Override
  public String toString() {
    return name();
  }
}
