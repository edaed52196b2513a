package dev.laboras.macro.internal.expansion;

import dev.laboras.macro.Production;
import dev.laboras.macro.internal.automata.Language;
import dev.laboras.macro.internal.automata.Nfa;
import dev.laboras.macro.internal.automata.Symbol;
import dev.laboras.macro.internal.t.Budget;
import dev.laboras.macro.internal.t.Failure;
import dev.laboras.macro.internal.t.Item;
import dev.laboras.macro.internal.t.Template;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A rule in force. One whose result had an error still matches, so its uses are no errors too. */
final class Rule {
  /** The part before the arrow, which notes point at. */
  final Span span;

  final Production production;
  final Language language;
  private final Nfa pattern;
  private Production result;
  private @Nullable Template template;

  Rule(Span span, Production production, Nfa pattern, Language language) {
    this.span = span;
    this.production = production;
    this.pattern = pattern;
    this.language = language;
    result = production;
  }

  void complete(Production result, Template template) {
    this.result = result;
    this.template = template;
  }

  /** Returns what the result is parsed as. */
  Production result() {
    return result;
  }

  /** Returns the result for a match of {@code items}. */
  List<Item> apply(List<Item> items, Budget budget) {
    if (template == null) {
      throw new Failure(null);
    }
    List<Symbol> symbols = new ArrayList<>(items.size());
    for (Item item : items) {
      symbols.add(item.symbol());
    }
    List<Symbol> leaves = pattern.leavesOf(symbols);
    Map<Symbol, List<Item>> matched = new HashMap<>();
    for (int i = 0; i < items.size(); i++) {
      if (!leaves.get(i).isExact()) {
        List<Item> ofLeaf = matched.getOrDefault(leaves.get(i), new ArrayList<>());
        ofLeaf.add(items.get(i));
        matched.put(leaves.get(i), ofLeaf);
      }
    }
    return template.fill(items, matched, budget);
  }
}
