package dev.laboras.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.laboras.internal.lang.laboras.syntax.LaborasParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps {@code grammar-spec/} equal to the annotations; UPDATE_GRAMMAR_SPEC=1 writes it anew. */
final class GrammarSpecTest {
  private static final boolean UPDATE = System.getenv("UPDATE_GRAMMAR_SPEC") != null;
  private static final String STALE = " is stale; grammar-spec/README.md says how to update it";

  @ParameterizedTest
  @CsvSource({
    "LaborasLang, dev.laboras.internal.lang.laboras.syntax.LaborasGrammar",
    "Macros, dev.laboras.macro.internal.syntax.MacroGrammar",
    "AniLang, dev.laboras.internal.lang.ani.AniGrammar",
    "Immutant, dev.laboras.internal.lang.immutant.syntax.ImmutantGrammar",
  })
  void exportsAreCurrent(String language, Class<?> rules) throws IOException {
    Grammar<?, ?> grammar = Grammar.of(rules, Object.class);
    Path table = Path.of("grammar-spec", language.toLowerCase(Locale.ROOT) + ".txt");
    Path page = Path.of("grammar-spec", language.toLowerCase(Locale.ROOT) + ".html");
    if (UPDATE) {
      Files.writeString(table, grammar.ruleTable());
      if (!Files.exists(page) || !RailroadPage.shows(Files.readString(page), grammar.ebnf())) {
        Files.writeString(page, RailroadPage.draw(language, grammar.ebnf()));
      }
    }
    assertEquals(grammar.ruleTable(), Files.readString(table), table + STALE);
    assertTrue(RailroadPage.shows(Files.readString(page), grammar.ebnf()), page + STALE);
  }

  @Test
  void laborasLangKeepsTheOrderOfItsSpecification() {
    String order =
        "Program CodeConstruct CodeBlockNode StatementNode StatementWithEndOfLine UseNode"
            + " DeclarationNode ReturnNode Value PrefixNode PostfixOperator FunctionArgumentsList"
            + " PrefixOperator CastOperator IndexNode ParenthesesNode Operand LiteralNode"
            + " ArrayLiteral InitializerList CommaAndValue FullSymbol SubSymbol Type ParameterList"
            + " FunctorParameters Function WhileLoop ForEachLoop ForLoop ConditionalSentence";
    List<String> rules =
        LaborasParser.grammar().ruleTable().lines().filter(line -> line.matches("\\w+:")).toList();
    assertEquals(order, String.join(" ", rules.subList(0, 31)).replace(":", ""));
  }
}
