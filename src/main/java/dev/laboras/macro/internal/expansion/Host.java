package dev.laboras.macro.internal.expansion;

import dev.laboras.grammar.Token;
import dev.laboras.grammar.Tokens;
import dev.laboras.macro.MacroHost;
import dev.laboras.macro.Production;
import dev.laboras.macro.internal.automata.Symbol;
import dev.laboras.macro.internal.syntax.Alphabet;
import dev.laboras.macro.internal.t.Item;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A {@link MacroHost}, indexed for the engine's questions. */
final class Host {
  private final MacroHost language;
  private final Alphabet alphabet;
  private final Map<String, Production> byName = new LinkedHashMap<>();
  private final Map<String, List<Production>> bySite = new HashMap<>();
  private final Map<Symbol, Symbol> openers = new HashMap<>();

  Host(MacroHost language) {
    this.language = language;
    alphabet = new Alphabet(language);
    for (Production production : language.productions()) {
      byName.put(production.name(), production);
      for (String site : production.sites()) {
        List<Production> tried = bySite.getOrDefault(site, new ArrayList<>());
        tried.add(production);
        bySite.put(site, tried);
      }
      if (!production.opener().isEmpty()) {
        openers.put(Symbol.production(production.name()), Symbol.fixed(production.opener()));
      }
    }
  }

  MacroHost language() {
    return language;
  }

  Alphabet alphabet() {
    return alphabet;
  }

  Iterable<String> productionNames() {
    return byName.keySet();
  }

  Production production(String name) {
    return Objects.requireNonNull(byName.get(name));
  }

  /** Returns the productions whose macros are tried at an open rule. */
  List<Production> triedAt(String rule) {
    return bySite.getOrDefault(rule, List.of());
  }

  Map<Symbol, Symbol> openers() {
    return openers;
  }

  boolean isDefinition(Tokens tokens, int index) {
    return tokens.kind(index).equals(language.definitionKind());
  }

  /** Returns the token of a node that stands for nothing. */
  Token placeholder(Production production, Span span) {
    return language.splice(production, language.placeholder(production, span), span);
  }

  /** Adds the host's tokens for {@code item} to a result; those of a definition get {@code use}. */
  void write(Item item, Span use, Passage result) {
    if (item instanceof Part part) {
      Span span = part.passage().span(part.from(), part.to());
      result.add(language.splice(part.production(), part.node(), span), part);
    } else if (item instanceof MatchedToken matched) {
      result.add(matched.token(), null);
    } else if (item instanceof Item.Made made) {
      write(language.spellInteger(made.value()), use, result);
    } else {
      write(((Item.Written) item).spelling(), use, result);
    }
  }

  void write(String source, Span span, Passage result) {
    for (Token token : alphabet.tokensOf(source)) {
      result.add(new Token(token.kind(), token.text(), span), null);
    }
  }
}
