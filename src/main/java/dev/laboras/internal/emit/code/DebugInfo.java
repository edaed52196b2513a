package dev.laboras.internal.emit.code;

import dev.laboras.cil.code.Label;
import dev.laboras.cil.code.LocalScope;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.SequencePoint;
import dev.laboras.internal.bound.Function;
import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records the source positions and the named locals of one body. */
final class DebugInfo {
  private final Documents documents;
  private final MethodBody body;
  private final SequencePoint hidden;
  private final List<Label> openScopes = new ArrayList<>();

  DebugInfo(Documents documents, MethodBody body, Function function) {
    this.documents = documents;
    this.body = body;
    this.hidden = SequencePoint.hidden(documents.of(function.span().file()));
  }

  /** Attributes the code that follows to a span, or with none hides it from a debugger's steps. */
  void mark(@Nullable Span span) {
    if (span == null) {
      body.add(hidden);
      return;
    }
    SourceFile file = span.file();
    body.add(
        new SequencePoint(
            documents.of(file),
            span.line(),
            span.column(),
            file.line(span.end()),
            file.column(span.end())));
  }

  void beginScope() {
    Label start = new Label();
    body.add(start);
    openScopes.add(start);
  }

  void endScope(List<LocalScope.Name> names) {
    Label start = openScopes.remove(openScopes.size() - 1);
    if (!names.isEmpty()) {
      Label end = new Label();
      body.add(end).scopes().add(new LocalScope(start, end, names));
    }
  }
}
