package dev.laboras.robustness;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Changes one token of a text. */
final class TokenMutator {
  /** Tokens that can often stand in for each other. */
  private static final List<List<String>> FAMILIES =
      Stream.of(
              "+ - * / % & | ^ << >>",
              "< <= > >= == !=",
              "&& || & | ^ == !=",
              "= += -= *= /= %= &= |= ^= <<= >>= &&= ||=",
              "++ -- - ~ !",
              "int8 uint8 int16 uint16 int uint long ulong float double char auto",
              "bool string object auto void int System.Decimal System.Nullable<int>",
              "true false null",
              "0 1 2 -1 255 2147483647 -2147483648 4294967295 1L 0xFFFFFFFFFFFFFFFF 0.0 1f 'a'",
              "const mutable public private internal entry",
              "break continue return throw",
              "if while")
          .map(family -> List.of(family.split(" ")))
          .toList();

  private final Choice choice;

  TokenMutator(Choice choice) {
    this.choice = choice;
  }

  /**
   * A text with one slip of the hand.
   *
   * @param offset where the slip is
   * @param change what was done, for people
   */
  record Slip(String text, int offset, String change) {}

  /** Deletes, inserts or replaces a token, which seldom leaves the program valid. */
  Slip slip(String text) {
    List<String> words = new ArrayList<>(Words.of(text));
    int at = choice.below(words.size());
    String old = words.get(at).strip();
    String space = words.get(at).substring(0, words.get(at).length() - old.length());
    String other = choice.among(words).strip();
    String replacement = choice.among(List.of("", other + " " + old, other));
    words.set(at, (space.isEmpty() ? " " : space) + replacement + " ");
    int offset = String.join("", words.subList(0, at)).length() + space.length();
    return new Slip(String.join("", words), offset, "'" + old + "' to '" + replacement + "'");
  }

  /** Replaces a token with one like it, which often leaves the program valid. */
  String swap(String text) {
    List<String> words = new ArrayList<>(Words.of(text));
    for (int tries = 0; tries < 20; tries++) {
      int at = choice.below(words.size());
      String old = words.get(at).strip();
      List<List<String>> families = FAMILIES.stream().filter(f -> f.contains(old)).toList();
      if (!families.isEmpty()) {
        words.set(at, words.get(at).replace(old, " " + choice.among(choice.among(families)) + " "));
        break;
      }
    }
    return String.join("", words);
  }
}
