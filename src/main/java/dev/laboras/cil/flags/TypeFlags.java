package dev.laboras.cil.flags;

/** The flags of a type. */
public final class TypeFlags {
  public static final int VISIBILITY_MASK = 0x7;
  public static final int NOT_PUBLIC = 0x0;
  public static final int PUBLIC = 0x1;
  public static final int NESTED_PUBLIC = 0x2;
  public static final int NESTED_PRIVATE = 0x3;
  public static final int NESTED_FAMILY = 0x4;
  public static final int NESTED_ASSEMBLY = 0x5;
  public static final int NESTED_FAMILY_AND_ASSEMBLY = 0x6;
  public static final int NESTED_FAMILY_OR_ASSEMBLY = 0x7;
  public static final int LAYOUT_MASK = 0x18;
  public static final int SEQUENTIAL_LAYOUT = 0x8;
  public static final int EXPLICIT_LAYOUT = 0x10;
  public static final int INTERFACE = 0x20;
  public static final int ABSTRACT = 0x80;
  public static final int SEALED = 0x100;
  public static final int SPECIAL_NAME = 0x400;
  public static final int RT_SPECIAL_NAME = 0x800;
  public static final int IMPORT = 0x1000;
  public static final int SERIALIZABLE = 0x2000;
  public static final int WINDOWS_RUNTIME = 0x4000;
  public static final int STRING_FORMAT_MASK = 0x30000;
  public static final int UNICODE_CLASS = 0x10000;
  public static final int AUTO_CLASS = 0x20000;
  public static final int HAS_SECURITY = 0x40000;
  public static final int BEFORE_FIELD_INIT = 0x100000;
  public static final int FORWARDER = 0x200000;

  private TypeFlags() {}
}
