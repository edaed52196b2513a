package dev.laboras.cil.internal.blob;

/** The marks in an attribute's value that are not element types. */
final class ArgumentCodes {
  static final int PROLOG = 1;
  static final int VECTOR = 0x1D;
  static final int TYPE_NAME = 0x50;
  static final int BOXED = 0x51;
  static final int FIELD = 0x53;
  static final int PROPERTY = 0x54;
  static final int ENUM = 0x55;
  static final int NULL_STRING = 0xFF;
  static final int NULL_VECTOR = -1;
  static final int PERMISSION_SET = '.';

  private ArgumentCodes() {}
}
