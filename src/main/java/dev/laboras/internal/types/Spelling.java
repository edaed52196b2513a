package dev.laboras.internal.types;

import java.util.List;
import java.util.StringJoiner;

/** Writes names and lists of types for messages. */
public final class Spelling {
  private Spelling() {}

  /** The name of a generic type as source code has it: {@code List} for {@code List`1}. */
  public static String withoutArity(String name) {
    int mark = name.indexOf('`');
    return mark < 0 ? name : name.substring(0, mark);
  }

  public static String list(String open, List<?> items, String close) {
    StringJoiner text = new StringJoiner(", ", open, close);
    for (Object item : items) {
      text.add(item.toString());
    }
    return text.toString();
  }
}
