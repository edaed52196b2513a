package dev.laboras.cil.internal.model;

import dev.laboras.cil.internal.table.Table;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a file's tokens stood for, in their order.
 *
 * @param references the decoded rows of each table of references, as the reader hands them out
 * @param userStrings the literals; null stands for a byte of padding
 * @param resourceAlignment what the offsets of the managed resources are multiples of
 */
public record OriginalRows(
    Map<Table, List<Object>> references,
    List<@Nullable String> userStrings,
    int resourceAlignment) {
  /** The tables, each after those that it points into. */
  public static final List<Table> TABLES =
      List.of(
          Table.TYPE_REF,
          Table.TYPE_SPEC,
          Table.MEMBER_REF,
          Table.METHOD_SPEC,
          Table.STAND_ALONE_SIG);
}
