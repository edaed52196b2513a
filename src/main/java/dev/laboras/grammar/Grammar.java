package dev.laboras.grammar;

import dev.laboras.grammar.internal.engine.Engines;
import dev.laboras.grammar.internal.model.Definition;
import dev.laboras.grammar.internal.reader.GrammarReader;
import dev.laboras.grammar.internal.tools.RuleTable;
import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parser of a {@link Syntax} class. Make it once; any number of threads may use it at once.
 *
 * <p>Parsing takes linear time, and runs on a stack deep enough for any text within the limits.
 *
 * @param <R> the class of rules
 * @param <T> the type of the tree
 */
public final class Grammar<R, T> {
  /** The deepest that brackets may nest. */
  public static final int MAX_NESTING = 2_000;

  /** The tallest that a tree of records may be; a chain such as {@code a + b + c} makes it tall. */
  public static final int MAX_HEIGHT = 100_000;

  private final Definition definition;
  private final Class<T> treeType;
  private final Engines engines;

  private Grammar(Definition definition, Class<T> treeType) {
    this.definition = definition;
    this.treeType = treeType;
    this.engines = new Engines(definition);
  }

  /**
   * Returns the grammar that {@code rules} declares. Its annotations are read and checked now,
   * unless the {@link Precompiler} has done so at build time.
   *
   * @param treeType the type that the start rule builds
   * @throws GrammarException if the grammar is wrong
   */
  public static <R, T> Grammar<R, T> of(Class<R> rules, Class<T> treeType) {
    Definition definition = Definition.precompiled(rules);
    if (definition == null) {
      definition = GrammarReader.read(rules);
    }
    for (Class<?> built : definition.model().treeTypes()) {
      if (!treeType.isAssignableFrom(built)) {
        throw new GrammarException(
            "the start rule builds " + built.getName() + ", which is no " + treeType.getName());
      }
    }
    return new Grammar<>(definition, treeType);
  }

  /** Parses {@code file}, building the tree with the methods of {@code rules}. */
  public ParseResult<T> parse(SourceFile file, R rules) {
    return parse(new Span(file, 0, file.text().length()), rules, null);
  }

  /**
   * Parses a stretch of a file, and lets {@code expander} take over at {@link Expandable} rules.
   */
  public ParseResult<T> parse(Span text, R rules, @Nullable Expander expander) {
    ParseResult<Object> result = engines.parse(text, rules, expander);
    return new ParseResult<>(treeType.cast(result.value()), result.diagnostics());
  }

  /**
   * Parses all of {@code tokens} as {@code rule}, with no recovery.
   *
   * @throws IllegalArgumentException if there is no such rule, or no token
   */
  public ParseResult<Object> parse(
      String rule, List<Token> tokens, R rules, @Nullable Expander expander) {
    return engines.parse(rule, tokens, rules, expander);
  }

  /**
   * Returns the tokens of a stretch of a file. What is no token is {@link Token.Special#INVALID}.
   */
  public Tokens tokenize(Span text) {
    return engines.tokenize(text);
  }

  /** Returns the tokens and rules in the order declared, one alternative to a line. */
  public String ruleTable() {
    return new RuleTable(definition.model()).table();
  }

  /** Returns the rules in ISO 14977 EBNF, which tools for railroad diagrams read. */
  public String ebnf() {
    return new RuleTable(definition.model()).ebnf();
  }
}
