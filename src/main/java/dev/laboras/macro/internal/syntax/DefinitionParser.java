package dev.laboras.macro.internal.syntax;

import dev.laboras.grammar.Grammar;
import dev.laboras.grammar.ParseResult;
import dev.laboras.grammar.Reporter;
import dev.laboras.grammar.Token;
import dev.laboras.grammar.Tokens;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticException;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Parses the text of a definition. */
public final class DefinitionParser {
  static final Grammar<MacroGrammar, Definition> GRAMMAR =
      Grammar.of(MacroGrammar.class, Definition.class);

  /** Where the pattern starts in {@code match [{expr}] v = pattern}, or would without the name. */
  private static final int PATTERN_START = 4;

  private final Alphabet alphabet;
  private final MacroGrammar rules;

  public DefinitionParser(Alphabet alphabet) {
    this.alphabet = alphabet;
    rules = new MacroGrammar(alphabet);
  }

  /** Returns the definition; after reporting errors, a damaged one. */
  public Definition parse(Span text, Reporter reporter) {
    ParseResult<Definition> result = GRAMMAR.parse(text, rules, null);
    for (Diagnostic diagnostic : result.diagnostics()) {
      reporter.report(diagnostic);
    }
    Definition definition = result.value();
    return definition == null || result.hasErrors() ? salvage(text) : definition;
  }

  /** Returns what can be told of a definition that is wrong. */
  public Definition salvage(Span text) {
    Tokens tokens = GRAMMAR.tokenize(text);
    if (!tokens.is(0, MacroToken.MATCH)) {
      return new Definition.DamagedFunction(
          tokens.get(1).text(), tokens.is(2, MacroToken.DOUBLE_COLON));
    }
    List<Token> head = new ArrayList<>();
    for (int i = 0; i < tokens.size() && !isArrow(tokens, i); i++) {
      head.add(tokens.get(i));
    }
    ParseResult<Object> result = GRAMMAR.parse("RuleHead", head, rules, null);
    return new Definition.DamagedRule(
        result.hasErrors() ? null : (Definition.Head) result.value(), firstExactToken(head));
  }

  private static boolean isArrow(Tokens tokens, int index) {
    return tokens.is(index, MacroToken.ARROW) || tokens.is(index, MacroToken.ARROW_SIGN);
  }

  private String firstExactToken(List<Token> head) {
    for (int i = PATTERN_START; i < head.size(); i++) {
      String spelling = head.get(i).kind() == MacroToken.TOKEN ? spelling(head.get(i)) : "";
      if (!spelling.isEmpty()) {
        return spelling;
      }
    }
    return "";
  }

  private String spelling(Token braces) {
    try {
      return alphabet.read(braces.span()).spelling();
    } catch (DiagnosticException e) {
      return braces.text().substring(1, braces.text().length() - 1).strip();
    }
  }
}
