package dev.laboras.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

final class TreePrinterTest {
  private record Node(Span span, @Nullable Object value, List<?> children) {}

  private static final Span PLACE = new Span(SourceFile.of("t", "a\n b"), 3, 4);

  @Test
  void showsValuesOnTheLineAndNodesBelowIt() {
    Node leaf = new Node(PLACE, "ž\n\033", List.of());
    Node root = new Node(PLACE, leaf, List.of(new Node(PLACE, null, List.of()), 7, List.of('c')));
    assertEquals(
        """
        Node @2:2
          value: Node value="ž\\n\\u001b" @2:2
          children[0]: Node @2:2
          children[1]: 7
          children[2]: List
            "c"
        """,
        TreePrinter.print(root));
  }

  @Test
  void staysLinearOnATallTree() {
    Node tree = new Node(PLACE, null, List.of());
    for (int i = 0; i < 20_000; i++) {
      tree = new Node(PLACE, tree, List.of());
    }
    String text = TreePrinter.print(tree);
    assertTrue(text.endsWith("(20000) value: Node @2:2\n"));
    assertTrue(text.length() < 20_000 * 120);
  }
}
