package dev.laboras.cil.internal.model;

/** The bytes of signatures (II.23.1.16, II.23.2) other than those of primitive types. */
public final class SignatureCodes {
  public static final int POINTER = 0x0F;
  public static final int BY_REFERENCE = 0x10;
  public static final int VALUE_TYPE = 0x11;
  public static final int CLASS = 0x12;
  public static final int TYPE_VARIABLE = 0x13;
  public static final int ARRAY = 0x14;
  public static final int GENERIC_INSTANCE = 0x15;
  public static final int FUNCTION_POINTER = 0x1B;
  public static final int VECTOR = 0x1D;
  public static final int METHOD_VARIABLE = 0x1E;
  public static final int REQUIRED_MODIFIER = 0x1F;
  public static final int OPTIONAL_MODIFIER = 0x20;
  public static final int SENTINEL = 0x41;
  public static final int PINNED = 0x45;

  public static final int KIND_MASK = 0x0F;
  public static final int FIELD = 0x06;
  public static final int LOCALS = 0x07;
  public static final int PROPERTY = 0x08;
  public static final int METHOD_INSTANCE = 0x0A;
  public static final int GENERIC = 0x10;
  public static final int HAS_THIS = 0x20;
  public static final int EXPLICIT_THIS = 0x40;

  private SignatureCodes() {}
}
