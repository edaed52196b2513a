package dev.laboras.cil;

import dev.laboras.cil.attribute.Marshal;
import dev.laboras.cil.flags.FieldFlags;
import dev.laboras.cil.internal.model.Origin;
import dev.laboras.cil.internal.text.Spelling;
import dev.laboras.cil.member.Constant;
import dev.laboras.cil.member.Field;
import dev.laboras.cil.signature.TypeSignature;
import org.jspecify.annotations.Nullable;

/** A field of a type. */
public final class FieldDefinition extends MemberDefinition implements Field {
  private @Nullable TypeSignature type;
  private boolean loaded;
  private @Nullable Constant constant;
  private @Nullable Marshal marshal;
  private @Nullable Integer offset;
  private @Nullable Blob data;

  /** Makes a field with these {@link FieldFlags}, to be added to {@link TypeDefinition#fields}. */
  public FieldDefinition(String name, int flags, TypeSignature type) {
    this(Origin.NONE, 0, name, flags);
    this.type = type;
  }

  FieldDefinition(Origin origin, int token, String name, int flags) {
    super(origin, token, name, flags);
  }

  /** Returns whether the field belongs to the type and not to an instance. */
  public boolean isStatic() {
    return (flags() & FieldFlags.STATIC) != 0;
  }

  /** Returns whether the field's access is public. */
  public boolean isPublic() {
    return (flags() & FieldFlags.ACCESS_MASK) == FieldFlags.PUBLIC;
  }

  @Override
  public synchronized TypeSignature type() {
    if (type == null) {
      type = origin.fieldType(token());
    }
    return type;
  }

  /** Replaces the type. */
  public synchronized void setType(TypeSignature type) {
    this.type = type;
  }

  /** Returns the value of a literal field, or null. */
  public synchronized @Nullable Constant constant() {
    load();
    return constant;
  }

  /** Sets the value of a literal field. */
  public synchronized void setConstant(@Nullable Constant constant) {
    load();
    this.constant = constant;
  }

  /** Returns how the field is passed to native code, or null. */
  public synchronized @Nullable Marshal marshal() {
    load();
    return marshal;
  }

  /** Sets how the field is passed to native code. */
  public synchronized void setMarshal(@Nullable Marshal marshal) {
    load();
    this.marshal = marshal;
  }

  /** Returns the offset in a type with explicit layout, or null. */
  public synchronized @Nullable Integer offset() {
    load();
    return offset;
  }

  /** Sets the offset in a type with explicit layout. */
  public synchronized void setOffset(@Nullable Integer offset) {
    load();
    this.offset = offset;
  }

  /** Returns the bytes that the image holds for a static field, or null. */
  public synchronized @Nullable Blob data() {
    load();
    return data;
  }

  /** Sets the bytes that the image holds for a static field. */
  public synchronized void setData(@Nullable Blob data) {
    load();
    this.data = data;
  }

  private void load() {
    if (!loaded) {
      constant = origin.constant(token());
      marshal = origin.marshal(token());
      offset = origin.fieldOffset(token());
      data = origin.fieldData(token());
      loaded = true;
    }
  }

  @Override
  public String toString() {
    return owner() == null ? name() : Spelling.of(this);
  }
}
