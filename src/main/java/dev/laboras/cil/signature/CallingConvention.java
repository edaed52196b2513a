package dev.laboras.cil.signature;

/** How a method takes its arguments (II.23.2.3). */
public enum CallingConvention {
  DEFAULT(0),
  C(1),
  STDCALL(2),
  THISCALL(3),
  FASTCALL(4),
  VARARG(5),
  /** The platform's native convention, refined by modifiers on the return type. */
  UNMANAGED(9);

  private final int code;

  CallingConvention(int code) {
    this.code = code;
  }

  /** Returns the low four bits of a signature's first byte. */
  public int code() {
    return code;
  }
}
