package dev.laboras.grammar.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked grammar.
 *
 * @param lexicon its tokens
 * @param rules its rules, in the order declared
 * @param start the rule that a whole text matches
 * @param treeTypes the types that the start rule can build
 * @param recovery how it goes on after an error, or null if it does not
 * @param facts what is known of each term, by its number
 */
public record Model(
    Lexicon lexicon,
    List<Nonterminal> rules,
    int start,
    List<Class<?>> treeTypes,
    @Nullable Recovery recovery,
    List<Facts> facts) {

  /** Returns what is known of {@code term}. */
  public Facts factsOf(Term term) {
    return facts.get(term.id());
  }

  /** Returns the number of the rule called {@code name}. */
  public int rule(String name) {
    for (int rule = 0; rule < rules.size(); rule++) {
      if (rules.get(rule).name().equals(name)) {
        return rule;
      }
    }
    throw new IllegalArgumentException("the grammar has no rule " + name);
  }
}
