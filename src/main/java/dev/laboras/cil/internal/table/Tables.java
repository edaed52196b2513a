package dev.laboras.cil.internal.table;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.Blob;
import dev.laboras.cil.error.BadImageException;
import dev.laboras.cil.internal.bytes.ByteCursor;
import dev.laboras.cil.internal.bytes.InputFile;
import dev.laboras.cil.internal.bytes.Region;
import org.jspecify.annotations.Nullable;

/** Reads the cells of a file's tables, checking every index that it hands out. */
public final class Tables {
  private static final int HEADER_SIZE = 24;
  private static final int HAS_EXTRA_WORD = 0x40;
  private static final int[] NO_ROWS = {};

  public final Heaps heaps;
  public final InputFile file;
  private final int[] rowCounts = new int[Table.IDS];
  private final int[] starts = new int[Table.IDS];
  private final TableLayout layout;
  private final boolean[] sorted = new boolean[Column.ALL.size()];
  private final @Nullable Region[] contents = new Region[Table.IDS];
  private final @Nullable RowFinder[] finders = new RowFinder[Column.ALL.size()];

  /** Reads a module's tables, or with {@code module} the tables of its Portable PDB. */
  public Tables(Streams streams, @Nullable Tables module) {
    file = streams.file;
    heaps = new Heaps(streams);
    Streams.Extent stream = streams.extent(Streams.TABLES);
    int headerSize = Math.min(stream.size(), HEADER_SIZE + 4 * Table.IDS + 4);
    ByteCursor in = file.region(stream.offset(), headerSize, "table header").cursor();
    int heapFlags = in.skip(6).u8();
    long present = in.skip(1).i64();
    long sortedTables = in.i64();
    if (module != null) {
      System.arraycopy(module.rowCounts, 0, rowCounts, 0, Table.DOCUMENT.id);
    }
    readRowCounts(in, present, module == null ? 0 : Table.DOCUMENT.id);
    layout = new TableLayout(rowCounts, heapFlags);
    long at = in.offset() + ((heapFlags & HAS_EXTRA_WORD) == 0 ? 0L : 4L);
    for (int id = 0; id < Table.IDS; id++) {
      starts[id] = stream.offset() + (int) at;
      at += (present >>> id & 1) * rowCounts[id] * layout.rowSizes[id];
    }
    if (at > stream.size()) {
      throw in.damaged("the tables are larger than their stream");
    }
    for (Column key : Column.SORT_KEYS) {
      sorted[key.index] = (sortedTables >>> key.table.id & 1) != 0;
    }
  }

  private void readRowCounts(ByteCursor in, long present, int firstId) {
    for (int id = 0; id < Table.IDS; id++) {
      if ((present >>> id & 1) != 0) {
        rowCounts[id] = in.i32();
        if (Table.ofId(id) == null || id < firstId || Table.row(rowCounts[id]) != rowCounts[id]) {
          throw in.damaged("table 0x" + Integer.toHexString(id) + " is unknown or too long");
        }
      }
    }
    if (rows(Table.FIELD_PTR)
            + rows(Table.METHOD_PTR)
            + rows(Table.PARAM_PTR)
            + rows(Table.EVENT_PTR)
            + rows(Table.PROPERTY_PTR)
        > 0) {
      throw in.damaged("the tables are in the edit-and-continue form, which ECMA-335 leaves out");
    }
  }

  public int rows(Table table) {
    return rowCounts[table.id];
  }

  public BadImageException damaged(int token, String problem) {
    return file.damaged("table " + Table.ofId(token >>> 24) + ", row " + Table.row(token), problem);
  }

  /** Returns whether a token names a row that exists. */
  public boolean exists(int token) {
    return token >>> 24 < Table.IDS
        && Table.row(token) != 0
        && Table.row(token) <= rowCounts[token >>> 24];
  }

  /** Returns a cell as the file has it. The row, or its token, is known to exist. */
  public int get(Column column, int row) {
    int id = column.table.id;
    Region region = contents[id];
    byte[] bytes = (region != null ? region : load(id)).bytes;
    int index = column.index;
    int at = ((row & 0xFFFFFF) - 1) * layout.rowSizes[id] + layout.offsets[index];
    int low = (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8;
    return layout.wide[index] ? low | (bytes[at + 2] & 0xFF) << 16 | bytes[at + 3] << 24 : low;
  }

  private Region load(int id) {
    Region region = file.region(starts[id], rowCounts[id] * layout.rowSizes[id], "tables");
    contents[id] = region;
    return region;
  }

  public String string(Column column, int row) {
    return heaps.string(get(column, row));
  }

  public Blob blob(Column column, int row) {
    return heaps.blob(get(column, row));
  }

  public ByteCursor cursor(Column column, int row) {
    return heaps.cursor(get(column, row));
  }

  /** Returns the token that an index column holds, or 0 for none. */
  public int optionalToken(Column column, int row) {
    int cell = get(column, row);
    int token;
    if (column.coded != null) {
      token = column.coded.decode(cell);
    } else if (cell == Table.row(cell)) {
      token = cell == 0 ? 0 : requireNonNull(column.target).token(cell);
    } else {
      token = CodedIndex.INVALID;
    }
    if (token != 0 && !exists(token)) {
      throw damaged(column.table.token(Table.row(row)), column + " points outside its table");
    }
    return token;
  }

  public int token(Column column, int row) {
    int token = optionalToken(column, row);
    if (token == 0) {
      throw damaged(column.table.token(Table.row(row)), column + " is missing");
    }
    return token;
  }

  /** Returns the first row of the run that a list column starts. */
  public int runStart(Column list, int row) {
    int end = rows(requireNonNull(list.target)) + 1;
    if (row > rows(list.table)) {
      return end;
    }
    int start = get(list, row);
    // One past a table of 65,535 rows does not fit two bytes, and some writers let it wrap.
    if (start == 0 && (end == 1 || end == 0x10000)) {
      return end;
    } else if (start < 1 || start > end) {
      throw damaged(list.table.token(row), list + " points outside its table");
    }
    return start;
  }

  /** Returns the row after the run that a list column starts. */
  public int runEnd(Column list, int row) {
    int end = runStart(list, row + 1);
    if (end < runStart(list, row)) {
      throw damaged(list.table.token(row), list + " ends before it starts");
    }
    return end;
  }

  /** Returns the row whose run, in a list column, holds a member. */
  public int runOwner(Column list, int memberToken) {
    int low = 0;
    for (int high = rows(list.table); low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (runStart(list, middle) <= Table.row(memberToken)) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    if (low == 0) {
      throw damaged(memberToken, "the member belongs to no type");
    }
    return low;
  }

  /** Returns the rows whose index column holds a token, in the order of the table. */
  public int[] find(Column key, int token) {
    if (rowCounts[key.table.id] == 0) {
      return NO_ROWS;
    }
    RowFinder finder = finders[key.index];
    if (finder == null) {
      finder = new RowFinder(this, key, sorted[key.index]);
      finders[key.index] = finder;
    }
    return finder.find(key.encode(token));
  }

  /** Returns the first row whose index column holds a token, or 0. */
  public int findFirst(Column key, int token) {
    int[] rows = find(key, token);
    return rows.length == 0 ? 0 : rows[0];
  }
}
