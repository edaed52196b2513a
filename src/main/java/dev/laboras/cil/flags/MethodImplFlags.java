package dev.laboras.cil.flags;

/** The flags of a method's implementation. */
public final class MethodImplFlags {
  public static final int CODE_TYPE_MASK = 0x3;
  public static final int IL = 0x0;
  public static final int NATIVE = 0x1;
  public static final int RUNTIME = 0x3;
  public static final int UNMANAGED = 0x4;
  public static final int NO_INLINING = 0x8;
  public static final int FORWARD_REF = 0x10;
  public static final int SYNCHRONIZED = 0x20;
  public static final int NO_OPTIMIZATION = 0x40;
  public static final int PRESERVE_SIG = 0x80;
  public static final int AGGRESSIVE_INLINING = 0x100;
  public static final int AGGRESSIVE_OPTIMIZATION = 0x200;
  public static final int INTERNAL_CALL = 0x1000;

  private MethodImplFlags() {}
}
