package dev.laboras.cil.internal.table;

import dev.laboras.cil.error.FormatLimitException;
import dev.laboras.cil.error.InvalidModuleException;
import dev.laboras.cil.internal.bytes.ByteSink;
import java.util.Arrays;

/** Collects the rows of every table, then sorts and encodes them. Index cells hold tokens. */
public final class TableBuilder {
  private static final int[] FIRST_COLUMNS = new int[Table.IDS];
  private static final int[] WIDTHS = new int[Table.IDS];

  static {
    for (Column column : Column.ALL) {
      if (WIDTHS[column.table.id]++ == 0) {
        FIRST_COLUMNS[column.table.id] = column.index;
      }
    }
  }

  private final int[][] cells = new int[Table.IDS][0];
  final int[] rowCounts = new int[Table.IDS];

  public int rows(Table table) {
    return rowCounts[table.id];
  }

  /** Returns the token that the next row will have. */
  public int next(Table table) {
    return table.token(rows(table) + 1);
  }

  /** Adds a row, and returns its token. */
  public int add(Table table, int... values) {
    int id = table.id;
    assert values.length == WIDTHS[id] : table;
    if (rowCounts[id] + 1 >= FormatLimitException.Limit.ROWS.maximum()) {
      throw new FormatLimitException(FormatLimitException.Limit.ROWS, null);
    }
    int at = rowCounts[id] * values.length;
    if (at == cells[id].length) {
      cells[id] = Arrays.copyOf(cells[id], Math.max(at * 2, values.length * 8));
    }
    System.arraycopy(values, 0, cells[id], at, values.length);
    return table.token(++rowCounts[id]);
  }

  /** Adds a base to every cell of a column. */
  public void shift(Column column, int base) {
    for (int index = 0; index < rows(column.table); index++) {
      cells[column.table.id][place(column, index)] += base;
    }
  }

  private static int place(Column column, int index) {
    return index * WIDTHS[column.table.id] + column.index - FIRST_COLUMNS[column.table.id];
  }

  /** Sorts the tables that must be sorted. Rows with equal keys keep the order they came in. */
  void sort() {
    for (Column key : Column.SORT_KEYS) {
      long[] order = new long[rows(key.table)];
      boolean inOrder = true;
      for (int i = 0; i < order.length; i++) {
        order[i] = (long) key.encode(cells[key.table.id][place(key, i)]) << 32 | i;
        inOrder &= i == 0 || order[i - 1] < order[i];
      }
      if (!inOrder) {
        Arrays.sort(order);
        permute(key.table, order);
      }
    }
  }

  private void permute(Table table, long[] order) {
    int width = WIDTHS[table.id];
    int[] permuted = new int[cells[table.id].length];
    int[] newRows = new int[order.length + 1];
    for (int i = 0; i < order.length; i++) {
      int old = (int) order[i];
      System.arraycopy(cells[table.id], old * width, permuted, i * width, width);
      newRows[old + 1] = i + 1;
    }
    cells[table.id] = permuted;
    // No other columns can point into a sorted table.
    redirect(Column.CONSTRAINT_OWNER, table, newRows);
    redirect(Column.CUSTOM_ATTRIBUTE_OWNER, table, newRows);
  }

  private void redirect(Column column, Table moved, int[] newRows) {
    int[] tokens = cells[column.table.id];
    for (int i = 0; i < rows(column.table); i++) {
      int at = place(column, i);
      if (moved.holds(tokens[at])) {
        tokens[at] = moved.token(newRows[Table.row(tokens[at])]);
      }
    }
  }

  /** Returns a bit for each table that has rows. */
  long present() {
    long present = 0;
    for (int id = 0; id < Table.IDS; id++) {
      present |= rowCounts[id] > 0 ? 1L << id : 0;
    }
    return present;
  }

  void writeRowCounts(ByteSink out) {
    for (int count : rowCounts) {
      if (count > 0) {
        out.i32(count);
      }
    }
  }

  /** Returns the size of the stream, padded. */
  int size(TableLayout layout) {
    int size = 24 + 4 * Long.bitCount(present());
    for (int id = 0; id < Table.IDS; id++) {
      size += rowCounts[id] * layout.rowSizes[id];
    }
    return ByteSink.alignUp(size, 4);
  }

  void write(ByteSink out, TableLayout layout, int heapFlags, boolean symbols) {
    long sorted = 0;
    for (Column key : Column.SORT_KEYS) {
      sorted |= (key.table.id >= Table.DOCUMENT.id) == symbols ? 1L << key.table.id : 0;
    }
    out.i32(0).u8(2).u8(0).u8(heapFlags).u8(1).i64(present()).i64(sorted);
    writeRowCounts(out);
    for (int id = 0; id < Table.IDS; id++) {
      int start = out.size();
      out.zeros(rowCounts[id] * layout.rowSizes[id]);
      for (int i = 0; i < WIDTHS[id]; i++) {
        writeColumn(out.array(), start, Column.ALL.get(FIRST_COLUMNS[id] + i), layout);
      }
    }
    out.align(4);
  }

  private void writeColumn(byte[] bytes, int tableStart, Column column, TableLayout layout) {
    int id = column.table.id;
    boolean wide = layout.wide[column.index];
    int at = tableStart + layout.offsets[column.index];
    int end = rowCounts[id] * WIDTHS[id];
    for (int i = place(column, 0); i < end; i += WIDTHS[id], at += layout.rowSizes[id]) {
      writeCell(bytes, at, column, cells[id][i], wide);
    }
  }

  private static void writeCell(byte[] bytes, int at, Column column, int value, boolean wide) {
    int cell = column.encode(value);
    if (wide) {
      ByteSink.put32(bytes, at, cell);
    } else if (cell >>> 16 == 0) {
      bytes[at] = (byte) cell;
      bytes[at + 1] = (byte) (cell >> 8);
    } else {
      throw new InvalidModuleException(cell + " does not fit the two bytes of " + column);
    }
  }
}
