package dev.laboras.cil.internal.table;

import org.jspecify.annotations.Nullable;

/** The tables of II.22, and of the Portable PDB. A token is a table's id above a row's number. */
public enum Table {
  MODULE(0x00),
  TYPE_REF(0x01),
  TYPE_DEF(0x02),
  FIELD_PTR(0x03),
  FIELD(0x04),
  METHOD_PTR(0x05),
  METHOD(0x06),
  PARAM_PTR(0x07),
  PARAM(0x08),
  INTERFACE_IMPL(0x09),
  MEMBER_REF(0x0A),
  CONSTANT(0x0B),
  CUSTOM_ATTRIBUTE(0x0C),
  FIELD_MARSHAL(0x0D),
  DECL_SECURITY(0x0E),
  CLASS_LAYOUT(0x0F),
  FIELD_LAYOUT(0x10),
  STAND_ALONE_SIG(0x11),
  EVENT_MAP(0x12),
  EVENT_PTR(0x13),
  EVENT(0x14),
  PROPERTY_MAP(0x15),
  PROPERTY_PTR(0x16),
  PROPERTY(0x17),
  METHOD_SEMANTICS(0x18),
  METHOD_IMPL(0x19),
  MODULE_REF(0x1A),
  TYPE_SPEC(0x1B),
  IMPL_MAP(0x1C),
  FIELD_RVA(0x1D),
  ENC_LOG(0x1E),
  ENC_MAP(0x1F),
  ASSEMBLY(0x20),
  ASSEMBLY_PROCESSOR(0x21),
  ASSEMBLY_OS(0x22),
  ASSEMBLY_REF(0x23),
  ASSEMBLY_REF_PROCESSOR(0x24),
  ASSEMBLY_REF_OS(0x25),
  FILE(0x26),
  EXPORTED_TYPE(0x27),
  RESOURCE(0x28),
  NESTED_CLASS(0x29),
  GENERIC_PARAM(0x2A),
  METHOD_SPEC(0x2B),
  CONSTRAINT(0x2C),
  DOCUMENT(0x30),
  METHOD_DEBUG(0x31),
  LOCAL_SCOPE(0x32),
  LOCAL_VARIABLE(0x33),
  LOCAL_CONSTANT(0x34),
  IMPORT_SCOPE(0x35),
  STATE_MACHINE(0x36),
  CUSTOM_DEBUG(0x37);

  /** One more than the greatest id that a file can mark as present. */
  public static final int IDS = 64;

  private static final @Nullable Table[] BY_ID = new Table[IDS];

  static {
    for (Table table : values()) {
      BY_ID[table.id] = table;
    }
  }

  public final int id;

  Table(int id) {
    this.id = id;
  }

  public static @Nullable Table ofId(int id) {
    return id < IDS ? BY_ID[id] : null;
  }

  public static int row(int token) {
    return token & 0xFFFFFF;
  }

  public int token(int row) {
    return id << 24 | row;
  }

  public boolean holds(int token) {
    return token >>> 24 == id;
  }
}
