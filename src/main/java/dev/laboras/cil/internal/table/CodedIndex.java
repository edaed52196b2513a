package dev.laboras.cil.internal.table;

import dev.laboras.cil.error.InvalidModuleException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Indexes that point into one of several tables, which their low bits tell (II.24.2.6). */
@SuppressWarnings(
    "ImmutableEnumChecker") // The arrays are private, and only the constructor writes.
public enum CodedIndex {
  TYPE(Table.TYPE_DEF, Table.TYPE_REF, Table.TYPE_SPEC),
  HAS_CONSTANT(Table.FIELD, Table.PARAM, Table.PROPERTY),
  HAS_ATTRIBUTE(
      Table.METHOD,
      Table.FIELD,
      Table.TYPE_REF,
      Table.TYPE_DEF,
      Table.PARAM,
      Table.INTERFACE_IMPL,
      Table.MEMBER_REF,
      Table.MODULE,
      Table.DECL_SECURITY,
      Table.PROPERTY,
      Table.EVENT,
      Table.STAND_ALONE_SIG,
      Table.MODULE_REF,
      Table.TYPE_SPEC,
      Table.ASSEMBLY,
      Table.ASSEMBLY_REF,
      Table.FILE,
      Table.EXPORTED_TYPE,
      Table.RESOURCE,
      Table.GENERIC_PARAM,
      Table.CONSTRAINT,
      Table.METHOD_SPEC),
  HAS_MARSHAL(Table.FIELD, Table.PARAM),
  HAS_SECURITY(Table.TYPE_DEF, Table.METHOD, Table.ASSEMBLY),
  MEMBER_PARENT(Table.TYPE_DEF, Table.TYPE_REF, Table.MODULE_REF, Table.METHOD, Table.TYPE_SPEC),
  HAS_SEMANTICS(Table.EVENT, Table.PROPERTY),
  METHOD(Table.METHOD, Table.MEMBER_REF),
  FORWARDED(Table.FIELD, Table.METHOD),
  IMPLEMENTATION(Table.FILE, Table.ASSEMBLY_REF, Table.EXPORTED_TYPE),
  CONSTRUCTOR(null, null, Table.METHOD, Table.MEMBER_REF, null),
  RESOLUTION_SCOPE(Table.MODULE, Table.MODULE_REF, Table.ASSEMBLY_REF, Table.TYPE_REF),
  HAS_GENERICS(Table.TYPE_DEF, Table.METHOD),
  HAS_DEBUG(
      Table.METHOD,
      Table.FIELD,
      Table.TYPE_REF,
      Table.TYPE_DEF,
      Table.PARAM,
      Table.INTERFACE_IMPL,
      Table.MEMBER_REF,
      Table.MODULE,
      Table.DECL_SECURITY,
      Table.PROPERTY,
      Table.EVENT,
      Table.STAND_ALONE_SIG,
      Table.MODULE_REF,
      Table.TYPE_SPEC,
      Table.ASSEMBLY,
      Table.ASSEMBLY_REF,
      Table.FILE,
      Table.EXPORTED_TYPE,
      Table.RESOURCE,
      Table.GENERIC_PARAM,
      Table.CONSTRAINT,
      Table.METHOD_SPEC,
      Table.DOCUMENT,
      Table.LOCAL_SCOPE,
      Table.LOCAL_VARIABLE,
      Table.LOCAL_CONSTANT,
      Table.IMPORT_SCOPE);

  /** What {@link #decode} returns for a tag that names no table. */
  public static final int INVALID = -1;

  private final @Nullable Table[] tables;
  private final int[] tagsById = new int[Table.IDS];
  private final int bits;

  CodedIndex(@Nullable Table... tables) {
    this.tables = tables;
    this.bits = Integer.SIZE - Integer.numberOfLeadingZeros(tables.length - 1);
    Arrays.fill(tagsById, INVALID);
    for (int tag = 0; tag < tables.length; tag++) {
      Table table = tables[tag];
      if (table != null) {
        tagsById[table.id] = tag;
      }
    }
  }

  public int encode(int token) {
    int tag = tagsById[token >>> 24];
    if (tag == INVALID && token != 0) {
      throw new InvalidModuleException(
          "a " + Table.ofId(token >>> 24) + " cannot stand where metadata wants a " + this);
    }
    return token == 0 ? 0 : Table.row(token) << bits | tag;
  }

  /** Returns the token, 0 for none, or {@link #INVALID}. */
  public int decode(int cell) {
    int tag = cell & ((1 << bits) - 1);
    int row = cell >>> bits;
    Table table = tag < tables.length ? tables[tag] : null;
    return table == null || row != Table.row(row) ? INVALID : row == 0 ? 0 : table.token(row);
  }

  boolean isWide(int[] rowCounts) {
    for (Table table : tables) {
      if (table != null && rowCounts[table.id] >= 1 << (16 - bits)) {
        return true;
      }
    }
    return false;
  }
}
