package dev.laboras.cil.flags;

/** The flags of an image's CLI header. */
public final class RuntimeFlags {
  public static final int IL_ONLY = 0x1;
  public static final int REQUIRES_32_BIT = 0x2;
  public static final int IL_LIBRARY = 0x4;
  public static final int STRONG_NAME_SIGNED = 0x8;
  public static final int NATIVE_ENTRY_POINT = 0x10;
  public static final int TRACK_DEBUG_DATA = 0x10000;
  public static final int PREFERS_32_BIT = 0x20000;

  private RuntimeFlags() {}
}
