package dev.laboras.cil.flags;

/** The flags of an assembly or a reference to one. */
public final class AssemblyFlags {
  public static final int PUBLIC_KEY = 0x1;
  public static final int RETARGETABLE = 0x100;
  public static final int WINDOWS_RUNTIME = 0x200;
  public static final int DISABLE_JIT_OPTIMIZER = 0x4000;
  public static final int ENABLE_JIT_TRACKING = 0x8000;

  private AssemblyFlags() {}
}
