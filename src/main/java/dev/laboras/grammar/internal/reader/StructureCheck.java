package dev.laboras.grammar.internal.reader;

import dev.laboras.grammar.GrammarException;
import dev.laboras.grammar.internal.model.Lexicon;
import dev.laboras.grammar.internal.model.Nonterminal;
import dev.laboras.grammar.internal.model.Recovery;
import dev.laboras.grammar.internal.model.Term;
import dev.laboras.grammar.internal.model.TokenType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Refuses a grammar with parts that are never used, or that would never stop. */
final class StructureCheck {
  private final Lexicon lexicon;
  private final List<Nonterminal> rules;
  private final Analysis analysis;
  private final BitSet usedRules = new BitSet();
  private final BitSet usedTokens = new BitSet();

  StructureCheck(Lexicon lexicon, List<Nonterminal> rules, Analysis analysis) {
    this.lexicon = lexicon;
    this.rules = rules;
    this.analysis = analysis;
  }

  void run(int start, @Nullable Recovery recovery) {
    for (Nonterminal rule : rules) {
      List<String> path = new ArrayList<>(List.of(rule.name()));
      if (startsWith(rule.body(), rule.name(), path, new BitSet())) {
        throw fault(rule, "is left-recursive: " + String.join(" -> ", path));
      }
    }
    for (Term term : analysis.terms()) {
      Nonterminal owner = rules.get(analysis.owner(term));
      if (term instanceof Term.Repeat repeat && analysis.isNullable(repeat.body())) {
        throw fault(owner, "repeats something that can be empty");
      }
      if (term instanceof Term.Terminal token
          && token.recovers()
          && (recovery == null || recovery.terminator() != token.kind())) {
        throw fault(owner, "writes ! after a token that is not the terminator of a Recover");
      }
    }
    usedRules.set(start);
    markUses(rules.get(start).body());
    if (usedRules.nextClearBit(0) < rules.size()) {
      throw fault(rules.get(usedRules.nextClearBit(0)), "cannot be reached from the start rule");
    }
    for (TokenType type : lexicon.types()) {
      if (rules.stream().anyMatch(rule -> rule.name().equals(type.name()))) {
        throw new GrammarException("token " + type.name() + " has the name of a rule");
      }
      boolean reserved = type.form() instanceof TokenType.Text text && text.reserved();
      if (!reserved && !usedTokens.get(lexicon.types().indexOf(type))) {
        throw new GrammarException("token " + type.name() + " is used by no rule");
      }
    }
  }

  /** Returns whether {@code term} can start with the rule; if so, {@code path} tells how. */
  private boolean startsWith(Term term, String rule, List<String> path, BitSet seen) {
    if (term instanceof Term.Call call) {
      if (seen.get(call.rule())) {
        return false;
      }
      seen.set(call.rule());
      Nonterminal callee = rules.get(call.rule());
      path.add(callee.name());
      if (callee.name().equals(rule) || startsWith(callee.body(), rule, path, seen)) {
        return true;
      }
      path.remove(path.size() - 1);
      return false;
    }
    return analysis.leading(term).stream().anyMatch(part -> startsWith(part, rule, path, seen));
  }

  private void markUses(Term term) {
    if (term instanceof Term.Terminal token) {
      usedTokens.set(token.kind());
    } else if (term instanceof Term.Call call && !usedRules.get(call.rule())) {
      usedRules.set(call.rule());
      markUses(rules.get(call.rule()).body());
    }
    term.parts().forEach(this::markUses);
  }

  private static GrammarException fault(Nonterminal rule, String cause) {
    return new GrammarException("rule " + rule.name() + " " + cause);
  }
}
