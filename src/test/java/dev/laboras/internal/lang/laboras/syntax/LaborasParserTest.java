package dev.laboras.internal.lang.laboras.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.laboras.grammar.TreePrinter;
import dev.laboras.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class LaborasParserTest {
  /** Each line of the file is a text, {@code ==>}, and its tree. */
  @TestFactory
  Stream<DynamicTest> trees() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/syntax/trees.txt")).stream()
        .filter(line -> line.contains("==>"))
        .map(line -> line.split("==>", -1))
        .map(
            sides ->
                DynamicTest.dynamicTest(
                    sides[0], () -> assertEquals(sides[1].strip(), Trees.of(sides[0]))));
  }

  @Test
  void spansCoverTheirTextAndNoSpace() {
    String text = " f = int(List<List<int>> a) { return -a.b[0]++ ; } ;";
    Statement.Evaluation statement = (Statement.Evaluation) Trees.parse(text).statements().get(0);
    Expression.Assignment store = (Expression.Assignment) statement.expression();
    Expression.Function function = (Expression.Function) store.value();
    Expression.Generic type = (Expression.Generic) function.parameters().get(0).type();
    Statement.Return result = (Statement.Return) function.body().statements().get(0);
    assertEquals(
        List.of(
            "=",
            "int(List<List<int>> a) { return -a.b[0]++ ; }",
            "List<List<int>>",
            "List<int>",
            "return -a.b[0]++",
            "a.b[0]++",
            "}"),
        Stream.of(
                store.operatorSpan(),
                function.span(),
                type.span(),
                type.arguments().get(0).span(),
                result.span(),
                ((Expression.Unary) result.value()).operand().span(),
                function.body().closingBrace())
            .map(Span::text)
            .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a - b;",
        "(a + b) - c;",
        "(f()) - x;",
        "(a)(b, c);",
        "(a)++ - b;",
        "f<a>(b);",
        "(int) b;"
      })
  void onlyWhatNeedsTheBinderIsAmbiguous(String text) {
    assertFalse(TreePrinter.print(Trees.parse(text).statements()).contains("Ambiguous"));
  }

  @Test
  void aListWithNothingToResolveIsNotCopied() {
    List<Expression> items = List.of(Postfix.HOLE);
    assertSame(items, Expression.Ambiguous.resolveAll(items, Trees::isType));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int a = ;                | (Declaration int a (Erroneous))
          int a = 1 2;             | (Declaration int a (Erroneous))
          int a = 1                | (Declaration int a 1)
          entry int f(int a) { }   | (Declaration entry (Erroneous) f (Erroneous))
          return 1 +;              | (Return (Erroneous))
          using System.IO;         | (Use (Erroneous))
          new Foo();               | (Erroneous)
          while (a b) c; d;        | (Erroneous) d
          a = 'ab' + 1e999;        | (= a (+ (Erroneous) (Erroneous)))
          """)
  void aBrokenStatementKeepsWhatTheBinderCanTrust(String text, String tree) {
    assertEquals(tree, Trees.show(Trees.parse(text).statements()));
  }
}
