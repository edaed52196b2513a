package dev.laboras.cil.internal.table;

import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of a table by the cell in one column. A sorted column is searched in place at
 * first, so that a few questions cost nothing up front; many are answered from a hash index.
 */
final class RowFinder {
  private static final int[] NO_ROWS = {};

  /** A search in place costs about as much as indexing this many rows. */
  private static final int ROWS_PER_SEARCH = 16;

  /** Chains of the rows whose cells hash alike. Its fields are final, so threads may share it. */
  private static final class Index {
    final int[] cells;
    final int[] firstRows;
    final int[] nextRows;
    final int shift;
    final boolean ascending;

    Index(int[] cells) {
      this.cells = cells;
      shift = Integer.numberOfLeadingZeros(cells.length) - 1;
      firstRows = new int[1 << (Integer.SIZE - shift)];
      nextRows = new int[cells.length];
      boolean inOrder = true;
      for (int row = cells.length - 1; row > 0; row--) {
        int bucket = bucket(cells[row]);
        nextRows[row] = firstRows[bucket];
        firstRows[bucket] = row;
        inOrder &= cells[row - 1] <= cells[row];
      }
      ascending = inOrder;
    }

    int bucket(int cell) {
      return (cell * 0x9E3779B1) >>> shift;
    }

    int[] find(int cell) {
      int first = firstRows[bucket(cell)];
      int count = 0;
      for (int row = first; row != 0; row = nextRows[row]) {
        count += cells[row] == cell ? 1 : 0;
      }
      int[] rows = count == 0 ? NO_ROWS : new int[count];
      for (int row = first, found = 0; found < count; row = nextRows[row]) {
        if (cells[row] == cell) {
          rows[found++] = row;
        }
      }
      return rows;
    }
  }

  private final Tables tables;
  private final Column key;
  private final int count;
  private final boolean markedSorted;

  // A race on these only changes which way the same answer is found.
  private int searches;
  private @Nullable Index index;

  RowFinder(Tables tables, Column key, boolean markedSorted) {
    this.tables = tables;
    this.key = key;
    this.count = tables.rows(key.table);
    this.markedSorted = markedSorted;
  }

  /** Returns the rows that hold a cell, in the order of the table. */
  int[] find(int cell) {
    Index known = index;
    if (known == null) {
      if (markedSorted && searches++ < count / ROWS_PER_SEARCH) {
        return search(cell);
      }
      int[] cells = new int[count + 1];
      for (int row = 1; row <= count; row++) {
        cells[row] = tables.get(key, row);
      }
      known = new Index(cells);
      index = known;
    }
    // A table that is wrongly marked as sorted gets the same answers late as early.
    return known.ascending || !markedSorted ? known.find(cell) : search(cell);
  }

  private int[] search(int cell) {
    int first = 1;
    for (int high = count + 1; first < high; ) {
      int middle = (first + high) >>> 1;
      if (tables.get(key, middle) < cell) {
        first = middle + 1;
      } else {
        high = middle;
      }
    }
    int end = first;
    while (end <= count && tables.get(key, end) == cell) {
      end++;
    }
    int[] rows = new int[end - first];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = first + i;
    }
    return rows;
  }
}
