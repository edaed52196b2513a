package dev.laboras.grammar.internal.reader;

import dev.laboras.grammar.GrammarException;
import dev.laboras.grammar.Operators;
import dev.laboras.grammar.internal.model.Term;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads an operator table into the flat rule {@code Prefix* Operand (Infix Prefix* Operand)*}. */
final class OperatorsReader {
  private final Symbols symbols;
  private final Operators table;
  private final List<Term.Level> levels = new ArrayList<>();
  private final StringBuilder prefixes = new StringBuilder();
  private final StringBuilder infixes = new StringBuilder();

  OperatorsReader(Symbols symbols, Operators table) {
    this.symbols = symbols;
    this.table = table;
  }

  Term read(Method method) {
    for (String level : table.levels()) {
      levels.add(level(ProductionReader.wordsOf(level)));
    }
    List<Term> further = new ArrayList<>(List.of(anyOf(infixes)));
    further.addAll(operand());
    List<Term> chain = new ArrayList<>(operand());
    Term link = sequence(further, new Term.Pass(further.size() - 1));
    chain.add(new Term.Repeat(symbols.nextTerm(), link, false));
    Term operands = sequence(chain, new Term.Prepend(chain.size() - 2, chain.size() - 1));
    int builder = symbols.builder(Binding.of(method, List.of(0, 1, 2)));
    return sequence(List.of(operands), new Term.Fold(builder, levels));
  }

  private Term.Level level(List<String> words) {
    for (Term.Fixity fixity : Term.Fixity.values()) {
      if (words.size() > 1 && words.get(0).equals(fixity.name().toLowerCase(Locale.ROOT))) {
        StringBuilder all = fixity == Term.Fixity.PREFIX ? prefixes : infixes;
        int start = all.length();
        for (String word : words.subList(1, words.size())) {
          char kind = (char) symbols.token(word);
          if (all.toString().indexOf(kind) >= 0) {
            throw new GrammarException("the operator " + word + " is listed twice");
          }
          all.append(kind);
        }
        return new Term.Level(fixity, all.substring(start));
      }
    }
    throw new GrammarException("a level is left, right, none or prefix, and then its tokens");
  }

  private List<Term> operand() {
    Term call = new Term.Call(symbols.nextTerm(), symbols.rule(table.operand()));
    Term located = sequence(List.of(call), new Term.Locate());
    return prefixes.isEmpty()
        ? List.of(located)
        : List.of(new Term.Repeat(symbols.nextTerm(), anyOf(prefixes), false), located);
  }

  private Term anyOf(StringBuilder kinds) {
    List<Term> tokens = new ArrayList<>();
    kinds
        .chars()
        .forEach(kind -> tokens.add(new Term.Terminal(symbols.nextTerm(), kind, false, false)));
    return new Term.Choice(symbols.nextTerm(), tokens);
  }

  private Term sequence(List<Term> parts, Term.Result result) {
    return new Term.Sequence(symbols.nextTerm(), parts, result);
  }
}
