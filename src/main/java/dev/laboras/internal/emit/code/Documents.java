package dev.laboras.internal.emit.code;

import dev.laboras.cil.code.Document;
import dev.laboras.source.SourceFile;
import java.util.HashMap;
import java.util.Map;

/** The source files of a program, as its debug symbols name them. Safe for many threads. */
public final class Documents {
  private final Map<SourceFile, Document> documents = new HashMap<>();

  synchronized Document of(SourceFile file) {
    Document document = documents.get(file);
    if (document == null) {
      document = new Document(file.name());
      documents.put(file, document);
    }
    return document;
  }
}
