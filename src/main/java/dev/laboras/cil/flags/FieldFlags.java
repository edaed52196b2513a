package dev.laboras.cil.flags;

/** The flags of a field. */
public final class FieldFlags {
  public static final int ACCESS_MASK = 0x7;
  public static final int COMPILER_CONTROLLED = 0x0;
  public static final int PRIVATE = 0x1;
  public static final int FAMILY_AND_ASSEMBLY = 0x2;
  public static final int ASSEMBLY = 0x3;
  public static final int FAMILY = 0x4;
  public static final int FAMILY_OR_ASSEMBLY = 0x5;
  public static final int PUBLIC = 0x6;
  public static final int STATIC = 0x10;
  public static final int INIT_ONLY = 0x20;
  public static final int LITERAL = 0x40;
  public static final int NOT_SERIALIZED = 0x80;
  public static final int HAS_DATA = 0x100;
  public static final int SPECIAL_NAME = 0x200;
  public static final int RT_SPECIAL_NAME = 0x400;
  public static final int HAS_MARSHAL = 0x1000;
  public static final int PINVOKE = 0x2000;
  public static final int HAS_DEFAULT = 0x8000;

  private FieldFlags() {}
}
