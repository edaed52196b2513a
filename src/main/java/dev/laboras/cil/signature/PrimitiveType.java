package dev.laboras.cil.signature;

import org.jspecify.annotations.Nullable;

/** The types that signatures spell in one byte. */
public enum PrimitiveType implements TypeSignature {
  VOID(0x01, "Void", "void", 0),
  BOOLEAN(0x02, "Boolean", "bool", 1),
  CHAR(0x03, "Char", "char", 2),
  INT8(0x04, "SByte", "int8", 1),
  UINT8(0x05, "Byte", "uint8", 1),
  INT16(0x06, "Int16", "int16", 2),
  UINT16(0x07, "UInt16", "uint16", 2),
  INT32(0x08, "Int32", "int32", 4),
  UINT32(0x09, "UInt32", "uint32", 4),
  INT64(0x0A, "Int64", "int64", 8),
  UINT64(0x0B, "UInt64", "uint64", 8),
  FLOAT32(0x0C, "Single", "float32", 4),
  FLOAT64(0x0D, "Double", "float64", 8),
  STRING(0x0E, "String", "string", 0),
  TYPED_REFERENCE(0x16, "TypedReference", "typedref", 0),
  NATIVE_INT(0x18, "IntPtr", "native int", 0),
  NATIVE_UINT(0x19, "UIntPtr", "native uint", 0),
  OBJECT(0x1C, "Object", "object", 0);

  private static final @Nullable PrimitiveType[] BY_CODE = new PrimitiveType[OBJECT.code + 1];

  static {
    for (PrimitiveType type : values()) {
      BY_CODE[type.code] = type;
    }
  }

  private final int code;
  private final String systemName;
  private final String keyword;
  private final int size;

  PrimitiveType(int code, String systemName, String keyword, int size) {
    this.code = code;
    this.systemName = systemName;
    this.keyword = keyword;
    this.size = size;
  }

  /** Returns the type with this element type code, or null. */
  public static @Nullable PrimitiveType ofCode(int code) {
    return code >= 0 && code < BY_CODE.length ? BY_CODE[code] : null;
  }

  /** Returns the type with this name in the {@code System} namespace, or null. */
  public static @Nullable PrimitiveType ofSystemName(String name) {
    for (PrimitiveType type : BY_CODE) {
      if (type != null && type.systemName.equals(name)) {
        return type;
      }
    }
    return null;
  }

  /** Returns the element type code of II.23.1.16. */
  public int code() {
    return code;
  }

  /** Returns the type's name in the {@code System} namespace. */
  public String systemName() {
    return systemName;
  }

  /** Returns the size of a value in bytes, or 0 where the format fixes none. */
  public int size() {
    return size;
  }

  /** Returns a reference to this type's definition in a core library. */
  public TypeReference in(ResolutionScope coreLibrary) {
    return this == STRING || this == OBJECT
        ? TypeReference.ofClass(coreLibrary, "System", systemName)
        : TypeReference.ofValueType(coreLibrary, "System", systemName);
  }

  @Override
  public String toString() {
    return keyword;
  }
}
