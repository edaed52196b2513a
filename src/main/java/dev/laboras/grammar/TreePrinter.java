package dev.laboras.grammar;

import dev.laboras.grammar.internal.tools.Outline;

/** Shows any syntax tree that is made of records and lists. */
public final class TreePrinter {
  private TreePrinter() {}

  /**
   * Returns an indented outline with a line for each record: its name, its plain values, and the
   * line and column where its first span starts. Nulls and empty lists are left out.
   */
  public static String print(Object tree) {
    return Outline.of(tree);
  }
}
