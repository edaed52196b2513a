package dev.laboras.grammar.internal.lexer;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The words of one text. One look-up tells a keyword from a name, and gives a shared string. */
final class NameTable {
  private static final int FIRST_CAPACITY = 256;

  private char[] @Nullable [] spellings = new char[FIRST_CAPACITY][];
  private String[] words = new String[FIRST_CAPACITY];
  private int[] ids = new int[FIRST_CAPACITY];
  private int count;

  NameTable copy() {
    NameTable copy = new NameTable();
    copy.spellings = spellings.clone();
    copy.words = words.clone();
    copy.ids = ids.clone();
    copy.count = count;
    return copy;
  }

  void add(String word, int id) {
    find(word.toCharArray(), 0, word.length(), word.hashCode(), id);
  }

  /**
   * Returns the slot of a word with this {@link String#hashCode}; a new one is added as {@code id}.
   */
  int find(char[] text, int start, int end, int hash, int id) {
    if (count * 2 >= words.length) {
      grow();
    }
    int mask = words.length - 1;
    for (int slot = spread(hash) & mask; ; slot = (slot + 1) & mask) {
      char[] spelling = spellings[slot];
      if (spelling == null) {
        spellings[slot] = Arrays.copyOfRange(text, start, end);
        words[slot] = new String(text, start, end - start);
        ids[slot] = id;
        count++;
        return slot;
      }
      if (spelling.length == end - start && isAt(spelling, text, start)) {
        return slot;
      }
    }
  }

  String word(int slot) {
    return words[slot];
  }

  int id(int slot) {
    return ids[slot];
  }

  static boolean isAt(char[] spelling, char[] text, int start) {
    for (int i = 0; i < spelling.length; i++) {
      if (spelling[i] != text[start + i]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Names such as a1, a2, a3 have neighbouring hashes, which would make long runs of full slots.
   */
  private static int spread(int hash) {
    return (hash * 0x9E3779B9) >>> 8;
  }

  private void grow() {
    String[] oldWords = words;
    int[] oldIds = ids;
    spellings = new char[oldWords.length * 4][];
    words = new String[oldWords.length * 4];
    ids = new int[oldWords.length * 4];
    count = 0;
    for (int slot = 0; slot < oldWords.length; slot++) {
      if (oldWords[slot] != null) {
        add(oldWords[slot], oldIds[slot]);
      }
    }
  }
}
