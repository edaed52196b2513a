package dev.laboras.internal.lang.laboras.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.source.Span;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jspecify.annotations.Nullable;

final class SyntaxPropertiesTest {
  private static final int UNARY = 11;
  private static final int POSTFIX = 12;

  /** A text with no more parentheses than it needs, its tree, and how tightly it binds. */
  record Sample(String text, String tree, int level) {
    Sample atLeast(int needed) {
      return level >= needed ? this : parenthesized();
    }

    Sample parenthesized() {
      return new Sample("(" + text + ")", "[" + tree + "]", POSTFIX);
    }
  }

  @Provide
  Arbitrary<Sample> values() {
    Arbitrary<Sample> names =
        Arbitraries.of("a", "b", "try").map(name -> new Sample(name, name, POSTFIX));
    return Arbitraries.recursive(() -> names, SyntaxPropertiesTest::operations, 1, 6);
  }

  private static Arbitrary<Sample> operations(Arbitrary<Sample> operands) {
    return Combinators.combine(
            Arbitraries.integers().between(0, 6),
            Arbitraries.of(BinaryOperator.class),
            operands,
            operands)
        .as((form, operator, left, right) -> operation(form, operator, left, right));
  }

  private static Sample operation(int form, BinaryOperator operator, Sample left, Sample right) {
    Sample operand = left.atLeast(UNARY);
    Sample target = left.atLeast(POSTFIX);
    return switch (form) {
      case 0 -> left.parenthesized();
      case 1 -> new Sample("- " + operand.text, "(- " + operand.tree + ")", UNARY);
      case 2 -> new Sample("(A) " + operand.text, "(Cast A " + operand.tree + ")", UNARY);
      case 3 ->
          new Sample(
              target.text + "(" + right.text + ")",
              "(Call " + target.tree + " " + right.tree + ")",
              POSTFIX);
      case 4 -> binary(BinaryOperator.SUBTRACT, left, right);
      default -> binary(operator, left, right);
    };
  }

  /**
   * Comparisons are not chained: that has no meaning, and {@code a < b > (c)} is a generic call.
   */
  private static Sample binary(BinaryOperator operator, Sample left, Sample right) {
    int level = operator.precedence();
    Sample first = left.atLeast(level == BinaryOperator.LESS.precedence() ? level + 1 : level);
    Sample second = right.atLeast(level + 1);
    return new Sample(
        first.text + " " + operator.spelling() + " " + second.text,
        "(" + operator.spelling() + " " + first.tree + " " + second.tree + ")",
        level);
  }

  @Property(tries = 1500, seed = "1")
  void printedValuesParseBack(@ForAll("values") Sample first, @ForAll("values") Sample second) {
    assertEquals(
        "(Call f " + first.tree + " " + second.tree + ")",
        Trees.of("f(" + first.text + ", " + second.text + ");"));
  }

  @Provide
  Arbitrary<String> soups() {
    String words =
        "a A int 1 'c' \"s\" \" ( ) [ ] { } { } ; ; , . = + - ++ < > >> ? : if else for in while"
            + " return use const internal try catch finally throw break new match macro @ /* \n \n";
    return Arbitraries.of(words.split(" "))
        .list()
        .ofMaxSize(30)
        .map(list -> String.join(" ", list));
  }

  @Property(tries = 2000, seed = "2")
  void anyTextGivesATreeWithinItAndAReasonForWhatIsErroneous(@ForAll("soups") String text) {
    SyntaxTree tree = Trees.parse(text);
    checkSpans(tree.statements(), text.length());
    tree.diagnostics().forEach(error -> checkSpans(error.span(), text.length()));
    assertTrue(
        !tree.diagnostics().isEmpty() || !Trees.show(tree.statements()).contains("Erroneous"));
  }

  private static void checkSpans(@Nullable Object node, int length) {
    if (node instanceof Span span) {
      assertTrue(
          span.file().name().equals("t") && span.start() <= span.end() && span.end() <= length);
    } else if (node instanceof Record record) {
      checkSpans(Trees.componentsOf(record), length);
    } else if (node instanceof List<?> items) {
      items.forEach(item -> checkSpans(item, length));
    }
  }
}
