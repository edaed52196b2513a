package dev.laboras.cil.internal.read;

import dev.laboras.cil.code.Document;
import dev.laboras.cil.code.LocalScope;
import dev.laboras.cil.code.SequencePoint;
import dev.laboras.cil.internal.bytes.ByteCursor;
import dev.laboras.cil.internal.bytes.InputFile;
import dev.laboras.cil.internal.pe.PeImage;
import dev.laboras.cil.internal.table.Column;
import dev.laboras.cil.internal.table.Streams;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.internal.table.Tables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Adds the sequence points and scopes of a Portable PDB to the bodies of its module. */
final class SymbolReader {
  private final Tables tables;
  private final Map<Integer, Document> documents = new HashMap<>();

  SymbolReader(InputFile file, PeImage image, Tables module) {
    Streams streams = new Streams(file, 0, file.size());
    ByteCursor header = streams.pdbHeader();
    if (!header.guid().equals(image.symbolsId())) {
      throw header.seek(0).damaged("the symbols belong to another build of the module");
    }
    tables = new Tables(streams, module);
  }

  void describe(int method, BodyDecoder body) {
    if (Table.row(method) <= tables.rows(Table.METHOD_DEBUG)) {
      readPoints(Table.row(method), body);
    }
    for (int scope : tables.find(Column.LOCAL_SCOPE_OWNER, method)) {
      List<LocalScope.Name> names = new ArrayList<>();
      int end = tables.runEnd(Column.LOCAL_SCOPE_VARIABLES, scope);
      for (int row = tables.runStart(Column.LOCAL_SCOPE_VARIABLES, scope); row < end; row++) {
        int index = tables.get(Column.LOCAL_VARIABLE_INDEX, row);
        names.add(new LocalScope.Name(index, tables.string(Column.LOCAL_VARIABLE_NAME, row)));
      }
      long start = tables.get(Column.LOCAL_SCOPE_START, scope);
      long length = tables.get(Column.LOCAL_SCOPE_LENGTH, scope);
      body.addScope(new LocalScope(body.label(start), body.label(start + length), names));
    }
  }

  private void readPoints(int row, BodyDecoder body) {
    ByteCursor in = tables.cursor(Column.METHOD_DEBUG_POINTS, row);
    if (!in.hasMore()) {
      return;
    }
    in.compressed(); // The signature of the locals, which the body has too.
    int only = tables.get(Column.METHOD_DEBUG_DOCUMENT, row);
    Document document = document(only != 0 ? only : in.compressed(), in);
    SequencePoint last = null;
    for (int offset = -1; in.hasMore(); ) {
      int advance = in.compressed();
      if (advance == 0 && offset >= 0) {
        document = document(in.compressed(), in);
        continue;
      }
      offset = Math.max(offset, 0) + advance;
      SequencePoint point = point(in, document, last);
      body.addPoint(offset, point);
      last = point.isHidden() ? last : point;
    }
  }

  private static SequencePoint point(
      ByteCursor in, Document document, @Nullable SequencePoint last) {
    int lines = in.compressed();
    int columns = lines == 0 ? in.compressed() : in.signedCompressed();
    if (lines == 0 && columns == 0) {
      return SequencePoint.hidden(document);
    }
    int line = last == null ? in.compressed() : last.startLine() + in.signedCompressed();
    int column = last == null ? in.compressed() : last.startColumn() + in.signedCompressed();
    if ((line | column | (line + lines) | (column + columns)) < 0) {
      throw in.damaged("a sequence point is negative");
    }
    return new SequencePoint(document, line, column, line + lines, column + columns);
  }

  private synchronized Document document(int row, ByteCursor place) {
    if (row < 1 || row > tables.rows(Table.DOCUMENT)) {
      throw place.damaged("a sequence point names no document");
    }
    Document document = documents.get(row);
    if (document == null) {
      document =
          new Document(
              name(tables.cursor(Column.DOCUMENT_NAME, row)),
              tables.heaps.guid(tables.get(Column.DOCUMENT_LANGUAGE, row)),
              tables.heaps.guid(tables.get(Column.DOCUMENT_HASH_ALGORITHM, row)),
              tables.blob(Column.DOCUMENT_HASH, row));
      documents.put(row, document);
    }
    return document;
  }

  private String name(ByteCursor in) {
    StringJoiner name = new StringJoiner(in.paddedUtf8(1));
    while (in.hasMore()) {
      ByteCursor part = tables.heaps.cursor(in.compressed());
      tables.file.charge(InputFile.SMALL_ITEM + 1, "document names");
      name.add(part.utf8(part.remaining()));
    }
    return name.toString();
  }
}
