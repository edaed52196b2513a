package dev.laboras.cil.flags;

/** The flags of a method. */
public final class MethodFlags {
  public static final int ACCESS_MASK = 0x7;
  public static final int COMPILER_CONTROLLED = 0x0;
  public static final int PRIVATE = 0x1;
  public static final int FAMILY_AND_ASSEMBLY = 0x2;
  public static final int ASSEMBLY = 0x3;
  public static final int FAMILY = 0x4;
  public static final int FAMILY_OR_ASSEMBLY = 0x5;
  public static final int PUBLIC = 0x6;
  public static final int UNMANAGED_EXPORT = 0x8;
  public static final int STATIC = 0x10;
  public static final int FINAL = 0x20;
  public static final int VIRTUAL = 0x40;
  public static final int HIDE_BY_SIG = 0x80;
  public static final int NEW_SLOT = 0x100;
  public static final int STRICT = 0x200;
  public static final int ABSTRACT = 0x400;
  public static final int SPECIAL_NAME = 0x800;
  public static final int RT_SPECIAL_NAME = 0x1000;
  public static final int PINVOKE = 0x2000;
  public static final int HAS_SECURITY = 0x4000;
  public static final int REQUIRE_SECURITY_OBJECT = 0x8000;

  private MethodFlags() {}
}
