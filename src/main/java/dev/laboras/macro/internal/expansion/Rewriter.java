package dev.laboras.macro.internal.expansion;

import dev.laboras.grammar.Token;
import dev.laboras.macro.MacroHost;
import dev.laboras.source.SourceFile;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the source after macros. The user's own text keeps its layout and comments. */
final class Rewriter {
  private final MacroHost language;
  private final String text;

  /** Tells the uses that count from those in readings that the host gave up. */
  private final Set<Object> treeNodes;

  private final Set<Expansion> underWay = Collections.newSetFromMap(new IdentityHashMap<>());

  Rewriter(MacroHost language, SourceFile file, Object tree) {
    this.language = language;
    text = file.text();
    treeNodes = TreeNodes.of(tree);
  }

  String rewrite(Passage source) {
    return write(source, 0, source.size(), 0, text.length());
  }

  private String write(Passage passage, int from, int to) {
    return passage.isSource()
        ? write(passage, from, to, startOf(passage, from), endOf(passage, to - 1))
        : write(passage, from, to, 0, 0);
  }

  /** Writes some tokens; of the source, with all else between two offsets. */
  private String write(Passage passage, int from, int to, int firstOffset, int lastOffset) {
    StringBuilder out = new StringBuilder();
    int offset = firstOffset;
    boolean leftIsNew = false;
    for (int at = from; at < to; ) {
      Expansion expansion = expansionAt(passage, at, to);
      int end = expansion == null ? at + 1 : expansion.end();
      String before = at == from ? "" : spelling(passage, at - 1);
      String after = end == to ? "" : spelling(passage, end);
      String piece = piece(passage, at, expansion, before, after);
      boolean isNew = !passage.isSource() || expansion != null;
      int start = passage.isSource() ? startOf(passage, at) : offset;
      out.append(text, offset, start);
      if (start == offset && (isNew || leftIsNew) && !out.isEmpty() && !piece.isEmpty()) {
        out.append(language.separator(out, piece));
      }
      offset = passage.isSource() ? endOf(passage, end - 1) : offset;
      if (piece.isEmpty()) {
        offset = dropLine(out, offset, lastOffset);
      }
      out.append(piece);
      leftIsNew = isNew;
      at = end;
    }
    return out.append(text, offset, lastOffset).toString();
  }

  private String piece(
      Passage passage, int at, @Nullable Expansion expansion, String before, String after) {
    if (expansion != null) {
      underWay.add(expansion);
      String source = write(expansion.result(), 0, expansion.result().size());
      underWay.remove(expansion);
      return language.enclose(expansion.rule().result(), source, before, after);
    }
    Part part = passage.partAt(at);
    if (part != null) {
      String source = write(part.passage(), part.from(), part.to());
      return language.enclose(part.production(), source, before, after);
    }
    Token token = passage.token(at);
    return token.kind().equals(language.definitionKind())
        ? language.inPlaceOfDefinition(before)
        : token.text();
  }

  /** Returns the outermost use that starts at a token, ends by {@code to} and is in the tree. */
  private @Nullable Expansion expansionAt(Passage passage, int at, int to) {
    Expansion found = null;
    for (Expansion expansion : passage.expansionsAt(at)) {
      if (expansion.end() <= to
          && (found == null || expansion.end() >= found.end())
          && isInTree(expansion)
          && !underWay.contains(expansion)) {
        found = expansion;
      }
    }
    return found;
  }

  /** A host may take a node apart, but then its pieces still have the very span of the use. */
  private boolean isInTree(Expansion expansion) {
    return treeNodes.contains(expansion.node()) || treeNodes.contains(expansion.span());
  }

  /** Returns a neighbour as the host sees it: a part is shown by name, a definition by its end. */
  private String spelling(Passage passage, int index) {
    Part part = passage.partAt(index);
    Token token = passage.token(index);
    if (token.kind().equals(language.definitionKind())) {
      return ";";
    }
    return part == null ? token.text() : part.production().name();
  }

  /** Takes out the line of a definition if nothing else is on it, and returns where to go on. */
  private int dropLine(StringBuilder out, int offset, int limit) {
    int lineStart = out.length();
    while (lineStart > 0 && isBlank(out.charAt(lineStart - 1))) {
      lineStart--;
    }
    int next = offset;
    while (next < limit && isBlank(text.charAt(next))) {
      next++;
    }
    boolean startsLine = lineStart == 0 || out.charAt(lineStart - 1) == '\n';
    int lineBreak = text.startsWith("\r\n", next) ? 2 : text.startsWith("\n", next) ? 1 : 0;
    if (!startsLine || lineBreak == 0 || next + lineBreak > limit) {
      return next;
    }
    out.setLength(lineStart);
    return next + lineBreak;
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  private static int startOf(Passage source, int index) {
    return source.token(index).span().start();
  }

  private static int endOf(Passage source, int index) {
    return source.token(index).span().end();
  }
}
