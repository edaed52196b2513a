package dev.laboras.cil;

import dev.laboras.cil.error.InvalidModuleException;
import dev.laboras.cil.flags.FieldFlags;
import dev.laboras.cil.flags.MethodFlags;
import dev.laboras.cil.flags.PropertyFlags;
import dev.laboras.cil.internal.model.Origin;
import org.jspecify.annotations.Nullable;

/** A field, method, property or event of a type. */
public abstract sealed class MemberDefinition extends Definition
    permits FieldDefinition, MethodDefinition, AccessorOwner {
  private @Nullable TypeDefinition declaringType;
  private int flags;

  MemberDefinition(Origin origin, int token, String name, int flags) {
    super(origin, token, name);
    this.flags = flags;
  }

  /**
   * Returns the type whose list holds this member.
   *
   * @throws InvalidModuleException if it is in no type
   */
  public final TypeDefinition declaringType() {
    if (declaringType == null) {
      throw new InvalidModuleException("the member " + name() + " has not been added to a type");
    }
    return declaringType;
  }

  /**
   * Returns the {@link FieldFlags}, {@link MethodFlags} or {@link PropertyFlags}. The writer sets
   * the bits that announce a constant, data, marshalling, security or a native import.
   */
  public final int flags() {
    return flags;
  }

  /** Replaces the flags. */
  public final void setFlags(int flags) {
    this.flags = flags;
  }

  @Override
  final void setOwner(@Nullable Definition owner) {
    declaringType = (TypeDefinition) owner;
  }

  @Override
  final @Nullable Definition owner() {
    return declaringType;
  }
}
