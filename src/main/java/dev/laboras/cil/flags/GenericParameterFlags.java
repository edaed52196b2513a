package dev.laboras.cil.flags;

/** The flags of a generic parameter. */
public final class GenericParameterFlags {
  public static final int COVARIANT = 0x1;
  public static final int CONTRAVARIANT = 0x2;
  public static final int REFERENCE_TYPE = 0x4;
  public static final int VALUE_TYPE = 0x8;
  public static final int DEFAULT_CONSTRUCTOR = 0x10;
  public static final int ALLOW_BY_REF_LIKE = 0x20;

  private GenericParameterFlags() {}
}
