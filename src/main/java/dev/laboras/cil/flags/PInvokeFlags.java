package dev.laboras.cil.flags;

/** The flags of a call to native code. */
public final class PInvokeFlags {
  public static final int NO_MANGLE = 0x1;
  public static final int CHAR_SET_MASK = 0x6;
  public static final int ANSI = 0x2;
  public static final int UNICODE = 0x4;
  public static final int AUTO = 0x6;
  public static final int SUPPORTS_LAST_ERROR = 0x40;
  public static final int CONVENTION_MASK = 0x700;
  public static final int WINAPI = 0x100;
  public static final int CDECL = 0x200;
  public static final int STDCALL = 0x300;
  public static final int THISCALL = 0x400;
  public static final int FASTCALL = 0x500;

  private PInvokeFlags() {}
}
