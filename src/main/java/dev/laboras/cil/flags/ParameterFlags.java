package dev.laboras.cil.flags;

/** The flags of a parameter. */
public final class ParameterFlags {
  public static final int IN = 0x1;
  public static final int OUT = 0x2;
  public static final int LCID = 0x4;
  public static final int RETURN_VALUE = 0x8;
  public static final int OPTIONAL = 0x10;
  public static final int HAS_DEFAULT = 0x1000;
  public static final int HAS_MARSHAL = 0x2000;

  private ParameterFlags() {}
}
