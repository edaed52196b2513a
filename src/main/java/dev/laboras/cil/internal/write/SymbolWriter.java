package dev.laboras.cil.internal.write;

import dev.laboras.cil.Blob;
import dev.laboras.cil.code.Document;
import dev.laboras.cil.code.LocalScope;
import dev.laboras.cil.code.SequencePoint;
import dev.laboras.cil.internal.body.BodySymbols;
import dev.laboras.cil.internal.bytes.ByteSink;
import dev.laboras.cil.internal.bytes.Utf8;
import dev.laboras.cil.internal.model.Digests;
import dev.laboras.cil.internal.table.MetadataBuilder;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.internal.table.TableBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes a Portable PDB: the documents, sequence points and local scopes of a module's methods. */
final class SymbolWriter {
  private static final int LAST_COLUMN = 0xFFFE;
  private static final int STAMP_MARK = 0x80000000;

  private record Entry(@Nullable BodySymbols symbols, int localsToken) {}

  private final List<Entry> methods = new ArrayList<>();
  private final Map<Document, Integer> documents = new HashMap<>();
  private Blob id = Blob.EMPTY;

  /** Takes the symbols of the next method, which has none if it has no body. */
  void add(@Nullable BodySymbols symbols, int localsToken) {
    methods.add(new Entry(symbols, localsToken));
  }

  /** Returns what ties the written symbols to their image. */
  Blob id() {
    return id;
  }

  byte[] write(MetadataBuilder module, int entryPoint) {
    MetadataBuilder pdb = new MetadataBuilder(module, entryPoint);
    int imports = pdb.tables.add(Table.IMPORT_SCOPE, 0, 0);
    for (int i = 0; i < methods.size(); i++) {
      BodySymbols symbols = methods.get(i).symbols;
      writePoints(pdb, symbols == null ? List.of() : symbols.points, methods.get(i).localsToken);
      if (symbols != null) {
        writeScopes(pdb, symbols.scopes, Table.METHOD.token(i + 1), imports);
      }
    }
    ByteSink out = new ByteSink(pdb.size());
    pdb.write(out);
    byte[] bytes = out.toArray();
    UUID guid = Digests.contentId(bytes);
    id = new ByteSink().guid(guid).i32(guid.hashCode() | STAMP_MARK).toBlob();
    System.arraycopy(id.toArray(), 0, bytes, pdb.idPosition(), MetadataBuilder.PDB_ID_SIZE);
    return bytes;
  }

  private void writePoints(MetadataBuilder pdb, List<BodySymbols.Point> points, int localsToken) {
    if (points.isEmpty()) {
      pdb.tables.add(Table.METHOD_DEBUG, 0, 0);
      return;
    }
    Document document = points.get(0).source().document();
    boolean oneDocument = true;
    for (BodySymbols.Point point : points) {
      oneDocument &= isSame(point.source().document(), document);
    }
    int first = document(pdb, document);
    ByteSink out = new ByteSink().compressed(Table.row(localsToken));
    if (!oneDocument) {
      out.compressed(first);
    }
    int offset = 0;
    SequencePoint last = null;
    for (BodySymbols.Point point : points) {
      SequencePoint source = point.source();
      if (!isSame(source.document(), document)) {
        document = source.document();
        out.compressed(0).compressed(document(pdb, document));
      }
      out.compressed(point.offset() - offset);
      offset = point.offset();
      if (source.isHidden()) {
        out.compressed(0).compressed(0);
      } else {
        writeRange(out, source, last);
        last = source;
      }
    }
    pdb.tables.add(Table.METHOD_DEBUG, oneDocument ? first : 0, pdb.blob(out));
  }

  @SuppressWarnings("ReferenceEquality") // Identity is only the quick way to equality.
  private static boolean isSame(Document a, Document b) {
    return a == b || a.equals(b);
  }

  private static void writeRange(ByteSink out, SequencePoint point, @Nullable SequencePoint last) {
    int lines = point.endLine() - point.startLine();
    int column = startColumn(point);
    int columns = Math.min(point.endColumn(), LAST_COLUMN) - column;
    out.compressed(lines);
    if (lines == 0) {
      // An empty range would read as a hidden point.
      out.compressed(Math.max(1, columns));
    } else {
      out.signedCompressed(columns);
    }
    if (last == null) {
      out.compressed(point.startLine()).compressed(column);
    } else {
      out.signedCompressed(point.startLine() - last.startLine());
      out.signedCompressed(column - startColumn(last));
    }
  }

  private static int startColumn(SequencePoint point) {
    return Math.min(point.startColumn(), LAST_COLUMN - 1);
  }

  private int document(MetadataBuilder pdb, Document document) {
    Integer row = documents.get(document);
    if (row == null) {
      ByteSink name = new ByteSink().u8('/');
      for (String part : document.name().split("/", -1)) {
        name.compressed(pdb.blob(Blob.of(Utf8.encode(part))));
      }
      row =
          Table.row(
              pdb.tables.add(
                  Table.DOCUMENT,
                  pdb.blob(name),
                  pdb.guid(document.hashAlgorithm()),
                  pdb.blob(document.hash()),
                  pdb.guid(document.language())));
      documents.put(document, row);
    }
    return row;
  }

  /** The last scope of a method always has a variable, so no list starts past its table. */
  private static void writeScopes(
      MetadataBuilder pdb, List<BodySymbols.Scope> scopes, int method, int imports) {
    TableBuilder tables = pdb.tables;
    for (BodySymbols.Scope scope : scopes) {
      tables.add(
          Table.LOCAL_SCOPE,
          method,
          imports,
          tables.next(Table.LOCAL_VARIABLE),
          tables.next(Table.LOCAL_CONSTANT),
          scope.start(),
          scope.end() - scope.start());
      for (LocalScope.Name name : scope.names()) {
        tables.add(Table.LOCAL_VARIABLE, 0, name.index(), pdb.string(name.name()));
      }
    }
  }
}
