package dev.laboras.cil.flags;

/** The flags of a property or an event. */
public final class PropertyFlags {
  public static final int SPECIAL_NAME = 0x200;
  public static final int RT_SPECIAL_NAME = 0x400;
  public static final int HAS_DEFAULT = 0x1000;

  private PropertyFlags() {}
}
