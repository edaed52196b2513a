package dev.laboras.grammar.internal.reader;

import dev.laboras.grammar.GrammarException;
import dev.laboras.grammar.internal.model.Term;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the text of a production into terms. */
final class ProductionReader {
  private static final Pattern WORD = Pattern.compile("'\\S+?'(?!')|\\w+|\\S");

  private final Symbols symbols;
  private final Deque<String> words;

  ProductionReader(Symbols symbols, String text) {
    this.symbols = symbols;
    this.words = new ArrayDeque<>(wordsOf(text));
  }

  /** Splits text into names, quoted spellings and marks. */
  static List<String> wordsOf(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  /**
   * Returns the alternatives; each hands its values to {@code method} or, with none, forwards one.
   */
  List<Term> read(@Nullable Method method) {
    List<Term> alternatives = new ArrayList<>();
    do {
      List<Term> parts = parts();
      Term alternative = method == null ? group(parts) : built(parts, method);
      if (!hasValue(alternative)) {
        throw new GrammarException("an alternative has no value to forward");
      }
      alternatives.add(alternative);
    } while (accept("|"));
    if (!words.isEmpty()) {
      throw new GrammarException("unexpected " + words.peek() + " in the production");
    }
    return alternatives;
  }

  private Term built(List<Term> parts, Method method) {
    Binding binding = Binding.of(method, valued(parts));
    Term.Build result = new Term.Build(symbols.builder(binding), binding.takesSpan());
    return new Term.Sequence(symbols.nextTerm(), parts, result);
  }

  private Term group(List<Term> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    List<Integer> valued = valued(parts);
    Term.Result result;
    if (valued.size() <= 1) {
      result = new Term.Pass(valued.isEmpty() ? -1 : valued.get(0));
    } else if (valued.size() == 2 && parts.get(valued.get(1)) instanceof Term.Repeat) {
      result = new Term.Prepend(valued.get(0), valued.get(1));
    } else {
      throw new GrammarException(
          valued.size()
              + " values stand where one can be handed on; give them a Rule of their own");
    }
    return new Term.Sequence(symbols.nextTerm(), parts, result);
  }

  private List<Term> parts() {
    List<Term> parts = new ArrayList<>();
    while (!words.isEmpty() && !words.peek().equals("|") && !words.peek().equals(")")) {
      parts.add(repeated(atom()));
    }
    if (parts.isEmpty()) {
      throw new GrammarException("an alternative is empty; write ? after what may be absent");
    }
    if (parts.size() == 1) {
      parts.set(0, alone(parts.get(0)));
    }
    return List.copyOf(parts);
  }

  private Term repeated(Term atom) {
    if (accept("?")) {
      boolean isList =
          atom instanceof Term.Repeat
              || (atom instanceof Term.Sequence group && group.result() instanceof Term.Prepend);
      return new Term.Option(symbols.nextTerm(), alone(atom), isList);
    }
    boolean required = accept("+");
    return required || accept("*")
        ? new Term.Repeat(symbols.nextTerm(), alone(atom), required)
        : atom;
  }

  private Term atom() {
    if (accept("(")) {
      return parenthesized();
    }
    if (accept("&")) {
      String name = next();
      return new Term.Guard(symbols.nextTerm(), symbols.guard(name), name);
    }
    boolean kept = accept("$");
    String word = next();
    if (!kept && symbols.isRule(word)) {
      return new Term.Call(symbols.nextTerm(), symbols.rule(word));
    }
    int kind = symbols.token(word);
    return new Term.Terminal(symbols.nextTerm(), kind, kept || !symbols.isFixed(kind), accept("!"));
  }

  private Term parenthesized() {
    List<Term> alternatives = new ArrayList<>();
    do {
      alternatives.add(group(parts()));
    } while (accept("|"));
    if (!accept(")")) {
      throw new GrammarException("a parenthesis is never closed");
    }
    if (alternatives.stream().map(ProductionReader::hasValue).distinct().count() > 1) {
      throw new GrammarException("either every alternative of a group has a value, or none");
    }
    return alternatives.size() == 1
        ? alternatives.get(0)
        : new Term.Choice(symbols.nextTerm(), List.copyOf(alternatives));
  }

  /** A token that stands alone is its own value, whatever its spelling. */
  private static Term alone(Term term) {
    return term instanceof Term.Terminal token
        ? new Term.Terminal(token.id(), token.kind(), true, token.recovers())
        : term;
  }

  private static List<Integer> valued(List<Term> parts) {
    List<Integer> valued = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      if (hasValue(parts.get(i))) {
        valued.add(i);
      }
    }
    return valued;
  }

  private static boolean hasValue(Term term) {
    if (term instanceof Term.Terminal token) {
      return token.valued();
    }
    if (term instanceof Term.Sequence sequence) {
      return !(sequence.result() instanceof Term.Pass pass) || pass.part() >= 0;
    }
    return term instanceof Term.Call || (!term.parts().isEmpty() && hasValue(term.parts().get(0)));
  }

  private boolean accept(String word) {
    if (!word.equals(words.peek())) {
      return false;
    }
    words.remove();
    return true;
  }

  private String next() {
    if (words.isEmpty()) {
      throw new GrammarException("the production ends too early");
    }
    return words.remove();
  }
}
