package dev.laboras.internal.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The types that the machine computes with, and the lattice of automatic conversions among them.
 */
@SuppressWarnings("EnumOrdinal") // Tables by ordinal: an EnumMap reflects at start-up.
public enum Primitive {
  BOOL("bool", "Boolean", 8, false),
  INT8("int8", "SByte", 8, true),
  UINT8("uint8", "Byte", 8, false),
  INT16("int16", "Int16", 16, true),
  UINT16("uint16", "UInt16", 16, false),
  CHAR("char", "Char", 16, false),
  INT32("int", "Int32", 32, true),
  UINT32("uint", "UInt32", 32, false),
  INT64("long", "Int64", 64, true),
  UINT64("ulong", "UInt64", 64, false),
  FLOAT("float", "Single", 32, true),
  DOUBLE("double", "Double", 64, true);

  /** Each row is a type and those it widens to in one step. The lattice is their closure. */
  private static final Primitive[][] WIDENINGS = {
    {INT8, INT16},
    {UINT8, INT16, UINT16},
    {UINT16, CHAR, INT32, UINT32},
    {CHAR, UINT16},
    {INT16, INT32},
    {INT32, INT64, FLOAT},
    {UINT32, INT64, UINT64, FLOAT},
    {INT64, DOUBLE},
    {UINT64, DOUBLE},
    {FLOAT, DOUBLE},
  };

  /** The types that arithmetic is done in, least first. */
  public static final List<Primitive> ARITHMETIC =
      List.of(INT32, UINT32, INT64, UINT64, FLOAT, DOUBLE);

  private static final boolean[][] CONVERTS = new boolean[values().length][values().length];

  static {
    for (Primitive source : values()) {
      reach(CONVERTS[source.ordinal()], source);
    }
  }

  private final String keyword;
  private final String systemName;
  private final int bits;
  private final boolean signed;

  Primitive(String keyword, String systemName, int bits, boolean signed) {
    this.keyword = keyword;
    this.systemName = systemName;
    this.bits = bits;
    this.signed = signed;
  }

  private static void reach(boolean[] reached, Primitive type) {
    if (reached[type.ordinal()]) {
      return;
    }
    reached[type.ordinal()] = true;
    for (Primitive[] row : WIDENINGS) {
      for (int i = 1; row[0] == type && i < row.length; i++) {
        reach(reached, row[i]);
      }
    }
  }

  static @Nullable Primitive withSystemName(String name) {
    for (Primitive primitive : values()) {
      if (primitive.systemName.equals(name)) {
        return primitive;
      }
    }
    return null;
  }

  /** The name in source code. */
  public String keyword() {
    return keyword;
  }

  /** The name in the {@code System} namespace. */
  public String systemName() {
    return systemName;
  }

  public int bits() {
    return bits;
  }

  public boolean isSigned() {
    return signed;
  }

  public boolean isNumber() {
    return this != BOOL;
  }

  public boolean isReal() {
    return this == FLOAT || this == DOUBLE;
  }

  /** Whether this is a whole number; a char is one. */
  public boolean isInteger() {
    return isNumber() && !isReal();
  }

  public boolean convertsTo(Primitive target) {
    return CONVERTS[ordinal()][target.ordinal()];
  }

  /** The type in which an operator combines this and {@code other}, or null if there is none. */
  public @Nullable Primitive meet(Primitive other) {
    for (Primitive candidate : ARITHMETIC) {
      if (convertsTo(candidate) && other.convertsTo(candidate)) {
        return candidate.isReal() && isInteger() && other.isInteger() ? null : candidate;
      }
    }
    return null;
  }

  /** Cuts an integer to this type's width, and extends it again as this type's sign demands. */
  public long wrap(long value) {
    int spare = Long.SIZE - bits;
    return signed ? value << spare >> spare : value << spare >>> spare;
  }

  /** Whether this integer type has the number that {@code value} stands for in {@code source}. */
  public boolean holds(long value, Primitive source) {
    return isInteger() && wrap(value) == value && (value >= 0 || signed == source.signed);
  }
}
