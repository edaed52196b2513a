package dev.laboras.grammar.internal.tools;

import dev.laboras.grammar.internal.model.Model;
import dev.laboras.grammar.internal.model.Nonterminal;
import dev.laboras.grammar.internal.model.Term;
import dev.laboras.grammar.internal.model.TokenType;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a grammar's rules for people to read, or for other tools. */
public final class RuleTable {
  private static final int NAME_WIDTH = 24;

  private final Model model;

  /** Creates a writer for {@code model}. */
  public RuleTable(Model model) {
    this.model = model;
  }

  /** See {@link Grammar#ruleTable}. */
  public String table() {
    StringBuilder text = new StringBuilder();
    for (TokenType type : model.lexicon().types()) {
      boolean contextual = type.form() instanceof TokenType.Text fixed && fixed.contextual();
      text.append(type.name()).append(" ".repeat(Math.max(1, NAME_WIDTH - type.name().length())));
      text.append(type.label()).append(contextual ? ", which is also a name\n" : "\n");
    }
    for (Nonterminal rule : model.rules()) {
      text.append('\n').append(rule.note().isEmpty() ? "" : "# " + rule.note() + "\n");
      text.append(rule.name()).append(":\n");
      List<Term> alternatives = rule.body().parts();
      text.append(
          alternatives.stream()
              .map(this::row)
              .collect(Collectors.joining(",\n    ", "    ", "\n")));
      for (Term.Level level : levelsOf(rule)) {
        text.append("    # ").append(describe(level)).append('\n');
      }
    }
    return text.toString();
  }

  /** See {@link Grammar#ebnf}. */
  public String ebnf() {
    StringBuilder text = new StringBuilder();
    for (Nonterminal rule : model.rules()) {
      text.append(rule.note().isEmpty() ? "" : "(* " + rule.note().replace("*)", "* )") + " *)\n");
      text.append(rule.name())
          .append(" = ")
          .append(ebnf(rule.body().parts(), "\n    | "))
          .append(" ;\n\n");
    }
    return text.toString().stripTrailing() + "\n";
  }

  private String row(Term term) {
    if (term instanceof Term.Terminal token) {
      return model.lexicon().types().get(token.kind()).name();
    } else if (term instanceof Term.Call call) {
      return model.rules().get(call.rule()).name();
    } else if (term instanceof Term.Guard guard) {
      return "&" + guard.name();
    } else if (term instanceof Term.Option option) {
      return atom(option.body()) + "?";
    } else if (term instanceof Term.Repeat repeat) {
      return atom(repeat.body()) + (repeat.required() ? "+" : "*");
    }
    return term instanceof Term.Choice
        ? term.parts().stream().map(this::row).collect(Collectors.joining(" | ", "(", ")"))
        : term.parts().stream().map(this::row).collect(Collectors.joining(" "));
  }

  private String atom(Term term) {
    return term instanceof Term.Choice || term.parts().isEmpty()
        ? row(term)
        : "(" + row(term) + ")";
  }

  private String ebnf(List<Term> terms, String separator) {
    return terms.stream()
        .filter(term -> !(term instanceof Term.Guard))
        .map(this::ebnf)
        .collect(Collectors.joining(separator));
  }

  private String ebnf(Term term) {
    if (term instanceof Term.Terminal token) {
      TokenType type = model.lexicon().types().get(token.kind());
      if (type.form() instanceof TokenType.Text fixed) {
        String quote = fixed.spelling().contains("\"") ? "'" : "\"";
        return quote + fixed.spelling() + quote;
      }
      return "? " + type.name() + " ?";
    } else if (term instanceof Term.Option option) {
      return "[ " + ebnf(option.body()) + " ]";
    } else if (term instanceof Term.Repeat repeat) {
      return (repeat.required() ? ebnf(repeat.body()) + ", { " : "{ ") + ebnf(repeat.body()) + " }";
    } else if (term instanceof Term.Choice) {
      return "( " + ebnf(term.parts(), " | ") + " )";
    }
    return term instanceof Term.Sequence ? ebnf(term.parts(), ", ") : row(term);
  }

  private static List<Term.Level> levelsOf(Nonterminal rule) {
    return rule.body().parts().get(0) instanceof Term.Sequence sequence
            && sequence.result() instanceof Term.Fold fold
        ? fold.levels()
        : List.of();
  }

  private String describe(Term.Level level) {
    StringBuilder text = new StringBuilder(level.fixity().name().toLowerCase(Locale.ROOT));
    level
        .kinds()
        .chars()
        .forEach(kind -> text.append(' ').append(model.lexicon().types().get(kind).label()));
    return text.toString();
  }
}
