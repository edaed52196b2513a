package dev.laboras.cil.internal.table;

import static java.util.Objects.requireNonNull;

/** The width and place of each column, which follow from the sizes of the tables and heaps. */
final class TableLayout {
  static final int WIDE_STRINGS = 1;
  static final int WIDE_GUIDS = 2;
  static final int WIDE_BLOBS = 4;

  final boolean[] wide = new boolean[Column.ALL.size()];
  final int[] offsets = new int[Column.ALL.size()];
  final int[] rowSizes = new int[Table.IDS];

  TableLayout(int[] rowCounts, int heapFlags) {
    for (Column column : Column.ALL) {
      int index = column.index;
      wide[index] = isWide(column, rowCounts, heapFlags);
      offsets[index] = rowSizes[column.table.id];
      rowSizes[column.table.id] += wide[index] ? 4 : 2;
    }
  }

  private static boolean isWide(Column column, int[] rowCounts, int heapFlags) {
    return switch (column.kind) {
      case U16 -> false;
      case U32 -> true;
      case STRING -> (heapFlags & WIDE_STRINGS) != 0;
      case GUID -> (heapFlags & WIDE_GUIDS) != 0;
      case BLOB -> (heapFlags & WIDE_BLOBS) != 0;
      case ROW -> rowCounts[requireNonNull(column.target).id] > 0xFFFF;
      case CODED -> requireNonNull(column.coded).isWide(rowCounts);
    };
  }
}
