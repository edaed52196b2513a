package dev.laboras.grammar.internal.engine;

import dev.laboras.grammar.internal.model.Model;
import dev.laboras.grammar.internal.model.Nonterminal;
import dev.laboras.grammar.internal.model.Recovery;
import dev.laboras.grammar.internal.model.Term;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says in a user's words what a failed match was looking for. */
final class Expectation {
  /** A longer list would not help anyone. */
  private static final int MOST_CHOICES = 4;

  private final Model model;
  private final Input input;
  private final Set<String> choices = new LinkedHashSet<>();

  Expectation(Model model, Input input) {
    this.model = model;
    this.input = input;
    choices.addAll(input.expectedByExpander);
    for (Term term : input.expected) {
      addWhatCouldGoOn(ownerOf(term).body(), term);
      add(term);
    }
  }

  /** Returns a phrase such as "',' or ']'", or nothing if there is no short one. */
  String phrase() {
    List<String> all = List.copyOf(choices);
    if (all.isEmpty() || all.size() > MOST_CHOICES) {
      return "";
    }
    String last = all.get(all.size() - 1);
    return all.size() == 1
        ? last
        : String.join(", ", all.subList(0, all.size() - 1)) + " or " + last;
  }

  /** Returns the name of the token or rule that was needed last, or nothing. */
  String name() {
    Term term = last();
    if (term instanceof Term.Terminal token) {
      return model.lexicon().types().get(token.kind()).name();
    } else if (term instanceof Term.Call call) {
      return model.rules().get(call.rule()).name();
    }
    return term != null && isWholeRule(term) ? rule() : "";
  }

  /** Returns the name of the rule that needed it, or nothing. */
  String rule() {
    Term term = last();
    return term == null ? "" : ownerOf(term).name();
  }

  /**
   * Returns whether what was needed ends something, and so belongs right after the token before.
   */
  boolean isEnding() {
    if (!(last() instanceof Term.Terminal token)) {
      return false;
    }
    Recovery recovery = model.recovery();
    for (int kind = 0; kind < model.lexicon().types().size(); kind++) {
      if (model.lexicon().closerOf(kind) == token.kind()) {
        return true;
      }
    }
    return recovery != null && recovery.terminator() == token.kind();
  }

  private @Nullable Term last() {
    return input.expected.isEmpty() ? null : input.expected.get(input.expected.size() - 1);
  }

  private Nonterminal ownerOf(Term term) {
    return model.rules().get(model.factsOf(term).owner());
  }

  private boolean isWholeRule(Term term) {
    return ownerOf(term).body().id() == term.id();
  }

  private void add(Term term) {
    if (term instanceof Term.Terminal token) {
      choices.add(model.lexicon().types().get(token.kind()).label());
    } else if (term instanceof Term.Call call) {
      add(model.rules().get(call.rule()).body());
    } else if (isWholeRule(term) && !ownerOf(term).label().isEmpty()) {
      choices.add(ownerOf(term).label());
    } else {
      for (Term part : term.parts()) {
        add(part);
        if (term instanceof Term.Sequence && !model.factsOf(part).nullable()) {
          break;
        }
      }
    }
  }

  /** Before the bracket that closes a list, its first item or its separator would have done too. */
  private void addWhatCouldGoOn(Term within, Term failed) {
    List<Term> parts = within.parts();
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).id() != failed.id()) {
        addWhatCouldGoOn(parts.get(i), failed);
      } else if (within instanceof Term.Sequence && i > 0) {
        boolean isEmptyList =
            i > 1
                && parts.get(i - 2) instanceof Term.Terminal opener
                && model.lexicon().closerOf(opener.kind()) >= 0
                && input.tokens.id(input.furthest - 1) == opener.kind();
        if (isEmptyList) {
          add(parts.get(i - 1));
        } else {
          addSeparator(parts.get(i - 1));
        }
      }
    }
  }

  private void addSeparator(Term before) {
    if (before instanceof Term.Repeat) {
      if (model.factsOf(before).first().length() == 1) {
        add(before);
      }
    } else if (before instanceof Term.Option || before instanceof Term.Sequence) {
      addSeparator(before.parts().get(before.parts().size() - 1));
    }
  }
}
