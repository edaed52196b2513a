package dev.laboras.grammar.internal.lexer;

import org.jspecify.annotations.Nullable;

/** Punctuation, or what starts a comment, in a list of those with its first character. */
final class Mark {
  static final int LINE_COMMENT = -1;
  static final int BLOCK_COMMENT = -2;

  final char[] spelling;
  final int id;
  final @Nullable Mark shorter;

  private Mark(char[] spelling, int id, @Nullable Mark shorter) {
    this.spelling = spelling;
    this.id = id;
    this.shorter = shorter;
  }

  /** Returns {@code list} with one more mark, after those that are as long. */
  static Mark insert(@Nullable Mark list, char[] spelling, int id) {
    return list == null || list.spelling.length < spelling.length
        ? new Mark(spelling, id, list)
        : new Mark(list.spelling, list.id, insert(list.shorter, spelling, id));
  }

  /** Nearly every mark is settled by its first two characters, with no loop to enter. */
  boolean isAt(char[] text, int start) {
    return spelling[0] == text[start]
        && (spelling.length == 1
            || (spelling[1] == text[start + 1] && NameTable.isAt(spelling, text, start)));
  }
}
