package dev.laboras.internal.lang.laboras.syntax;

import dev.laboras.grammar.Expander;
import dev.laboras.grammar.Grammar;
import dev.laboras.grammar.ParseResult;
import dev.laboras.grammar.Token;
import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses LaborasLang. Any number of threads may do so at once. */
public final class LaborasParser {
  private static final Grammar<LaborasGrammar, SyntaxTree> GRAMMAR =
      Grammar.of(LaborasGrammar.class, SyntaxTree.class);

  private LaborasParser() {}

  /** Returns the tree of {@code file}, with erroneous nodes where it has syntax errors. */
  public static SyntaxTree parse(SourceFile file) {
    return parse(file, null);
  }

  /** As {@link #parse(SourceFile)}, with macros; their definitions are left out of the tree. */
  public static SyntaxTree parse(SourceFile file, @Nullable Expander expander) {
    Span text = new Span(file, 0, file.text().length());
    ParseResult<SyntaxTree> result = GRAMMAR.parse(text, new LaborasGrammar(expander), expander);
    SyntaxTree tree = result.value();
    List<Statement> statements =
        tree == null ? List.of(new Statement.Erroneous(text)) : tree.statements();
    return new SyntaxTree(file, statements, result.diagnostics());
  }

  /** Parses all of {@code tokens} as {@code rule}. */
  public static ParseResult<Object> parse(
      String rule, List<Token> tokens, @Nullable Expander expander) {
    return GRAMMAR.parse(rule, tokens, new LaborasGrammar(expander), expander);
  }

  /** Returns the grammar, for its tokens and its rule table. */
  public static Grammar<?, SyntaxTree> grammar() {
    return GRAMMAR;
  }

  /** Returns a token that stands for {@code node}, a match of {@code rule}, in a replacement. */
  public static Token nodeToken(Object node, Span span, String rule) {
    return switch (rule) {
      case "Value", "PrefixNode" ->
          Token.ofNode(asOperand((Expression) node), span, Set.of("PrefixNode"));
      case "Type" -> Token.ofNode(node, span, Set.of("FullSymbol", "NameNode"));
      default -> Token.ofNode(node, span, Set.of(rule));
    };
  }

  /**
   * Returns {@code value}, in parentheses if the operators around it could otherwise take it apart.
   */
  public static Expression asOperand(Expression value) {
    boolean hasOperators =
        value instanceof Expression.Unary
            || value instanceof Expression.Cast
            || value instanceof Expression.Binary
            || value instanceof Expression.Assignment
            || value instanceof Expression.Conditional
            || value instanceof Expression.Ambiguous;
    return hasOperators ? new Expression.Parenthesized(value.span(), value) : value;
  }
}
