package dev.laboras.cil.image;

/** The processor that an image names. IL that runs anywhere names {@link #I386}. */
public enum Machine {
  I386(0x014C, false),
  AMD64(0x8664, true),
  IA64(0x0200, true),
  ARM(0x01C4, false),
  ARM64(0xAA64, true),
  LOONGARCH64(0x6264, true),
  RISCV64(0x5064, true);

  private final int code;
  private final boolean is64Bit;

  Machine(int code, boolean is64Bit) {
    this.code = code;
    this.is64Bit = is64Bit;
  }

  /** Returns the value in the COFF header. */
  public int code() {
    return code;
  }

  /** Returns whether the image is PE32+. */
  public boolean is64Bit() {
    return is64Bit;
  }
}
