package dev.laboras.cil.code;

/** What follows an opcode in the file. */
public enum OperandKind {
  NONE(0),
  SHORT_VARIABLE(1),
  VARIABLE(2),
  INT8(1),
  UINT8(1),
  INT32(4),
  INT64(8),
  FLOAT32(4),
  FLOAT64(8),
  STRING(4),
  SHORT_BRANCH(1),
  BRANCH(4),
  SWITCH(4),
  TYPE(4),
  FIELD(4),
  METHOD(4),
  /** A type, a field or a method. */
  TOKEN(4),
  SIGNATURE(4);

  private final int size;

  OperandKind(int size) {
    this.size = size;
  }

  /** Returns the size in bytes; for a switch, that of its count. */
  public int size() {
    return size;
  }
}
