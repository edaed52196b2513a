package dev.laboras.cil.internal.read;

import dev.laboras.cil.internal.bytes.Utf8;
import dev.laboras.cil.internal.model.NameIndex;
import dev.laboras.cil.internal.table.Column;
import dev.laboras.cil.internal.table.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds top-level types by name in a table, straight from the string heap's bytes.
 *
 * <p>Rows are first grouped by the heap offset of their namespace, which decodes each namespace
 * once and no name. A namespace's names are hashed when it is first searched.
 */
abstract class RowNameIndex<T> extends NameIndex<T> {
  /** The rows of one namespace. */
  private static final class Group {
    int[] rows = new int[8];
    int count;

    /** An open-addressed table of rows; 0 is a free slot. */
    int @Nullable [] slots;

    void add(int row) {
      if (count == rows.length) {
        rows = Arrays.copyOf(rows, count * 2);
      }
      rows[count++] = row;
    }
  }

  /** Names hash by this many bytes at most, so that huge ones cost no more than others. */
  private static final int HASHED_BYTES = 128;

  private final Tables tables;
  private final Column nameColumn;
  private final Column namespaceColumn;
  private @Nullable Map<String, Group> groups;
  private @Nullable Set<String> prefixes;

  RowNameIndex(Tables tables, Column namespaceColumn, Column nameColumn) {
    this.tables = tables;
    this.namespaceColumn = namespaceColumn;
    this.nameColumn = nameColumn;
  }

  abstract boolean isTopLevel(int row);

  abstract T load(int row);

  private synchronized Map<String, Group> groups() {
    if (groups == null) {
      Map<String, Group> byName = new LinkedHashMap<>();
      Map<Integer, Group> byOffset = new HashMap<>();
      Group group = null;
      int groupOffset = 0;
      for (int row = 1; row <= tables.rows(nameColumn.table); row++) {
        if (isTopLevel(row)) {
          int offset = tables.get(namespaceColumn, row);
          if (group == null || offset != groupOffset) {
            group = group(offset, byOffset, byName);
            groupOffset = offset;
          }
          group.add(row);
        }
      }
      groups = byName;
    }
    return groups;
  }

  private Group group(int offset, Map<Integer, Group> byOffset, Map<String, Group> byName) {
    Group group = byOffset.get(offset);
    if (group == null) {
      String namespace = tables.heaps.string(offset);
      group = byName.getOrDefault(namespace, new Group());
      byName.put(namespace, group);
      byOffset.put(offset, group);
    }
    return group;
  }

  @Override
  public final @Nullable T find(String namespace, String name) {
    Group group = groups().get(namespace);
    if (group == null) {
      return null;
    }
    int[] slots = slots(group);
    int mask = slots.length - 1;
    for (int slot = hash(Utf8.encode(name), 0) & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
      if (tables.heaps.stringEquals(tables.get(nameColumn, slots[slot]), name)) {
        return load(slots[slot]);
      }
    }
    return null;
  }

  private synchronized int[] slots(Group group) {
    if (group.slots == null) {
      int[] slots = new int[Integer.highestOneBit(group.count) * 4];
      byte[] heap = tables.heaps.stringBytes();
      for (int i = 0; i < group.count; i++) {
        int slot = hash(heap, tables.get(nameColumn, group.rows[i])) & (slots.length - 1);
        int probes = 0;
        for (; slots[slot] != 0; probes++) {
          slot = (slot + 1) & (slots.length - 1);
        }
        tables.file.charge(probes, "type names");
        slots[slot] = group.rows[i];
      }
      group.slots = slots;
    }
    return group.slots;
  }

  private static int hash(byte[] bytes, int start) {
    int hash = 0;
    int end = start < 0 ? start : start + Math.min(bytes.length - start, HASHED_BYTES);
    for (int i = start; i < end && bytes[i] != 0; i++) {
      hash = (hash + bytes[i]) * 0x9E3779B1;
    }
    return hash ^ (hash >>> 16);
  }

  @Override
  public final Set<String> namespaces() {
    return groups().keySet();
  }

  @Override
  public final synchronized boolean hasNamespace(String namespace) {
    if (prefixes == null) {
      Set<String> all = new HashSet<>();
      for (String known : namespaces()) {
        for (String prefix = known; all.add(prefix); ) {
          prefix = prefix.substring(0, Math.max(0, prefix.lastIndexOf('.')));
          tables.file.charge(prefix.length(), "namespaces");
        }
      }
      prefixes = all;
    }
    return prefixes.contains(namespace);
  }

  @Override
  public final List<String> names(String namespace) {
    Group group = groups().getOrDefault(namespace, new Group());
    List<String> names = new ArrayList<>(group.count);
    for (int i = 0; i < group.count; i++) {
      names.add(tables.string(nameColumn, group.rows[i]));
    }
    return names;
  }
}
