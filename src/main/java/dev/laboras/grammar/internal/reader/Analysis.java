package dev.laboras.grammar.internal.reader;

import dev.laboras.grammar.internal.model.Facts;
import dev.laboras.grammar.internal.model.Lexicon;
import dev.laboras.grammar.internal.model.Nonterminal;
import dev.laboras.grammar.internal.model.Recovery;
import dev.laboras.grammar.internal.model.Term;
import dev.laboras.grammar.internal.model.TokenType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out what each term can start with, what can follow it, and where rules recurse. */
final class Analysis {
  private final Lexicon lexicon;
  private final List<Nonterminal> rules;
  private final Term[] terms;
  private final int[] owners;
  private final BitSet[] first;
  private final BitSet[] follow;
  private final BitSet nullable = new BitSet();
  private final BitSet open = new BitSet();

  Analysis(Lexicon lexicon, List<Nonterminal> rules, int termCount) {
    this.lexicon = lexicon;
    this.rules = rules;
    terms = new Term[termCount];
    owners = new int[termCount];
    first = new BitSet[termCount];
    follow = new BitSet[termCount];
    for (int rule = 0; rule < rules.size(); rule++) {
      register(rules.get(rule).body(), rule);
    }
    long before;
    do {
      before = knowledge();
      for (Term term : terms) {
        findStart(term);
        spreadFollow(term);
      }
    } while (knowledge() != before);
  }

  List<Term> terms() {
    return List.of(terms);
  }

  int owner(Term term) {
    return owners[term.id()];
  }

  BitSet first(Term term) {
    return first[term.id()];
  }

  boolean isNullable(Term term) {
    return nullable.get(term.id());
  }

  /** Returns the terms that can start where {@code term} does, one level down. */
  List<Term> leading(Term term) {
    if (term instanceof Term.Call call) {
      return List.of(rules.get(call.rule()).body());
    }
    List<Term> parts = term.parts();
    for (int i = 0; term instanceof Term.Sequence && i < parts.size(); i++) {
      if (!isNullable(parts.get(i))) {
        return parts.subList(0, i + 1);
      }
    }
    return parts;
  }

  List<Facts> facts(@Nullable Recovery recovery) {
    List<Facts> facts = new ArrayList<>();
    for (Term term : terms) {
      boolean recovers = recovery != null && isOrRepeats(term, recovery.rule());
      facts.add(
          new Facts(
              owner(term),
              isNullable(term),
              open.get(term.id()),
              term instanceof Term.Call && isUnbounded(term),
              asString(first(term)),
              recovers ? asString(follow[term.id()]) : ""));
    }
    return facts;
  }

  private boolean isOrRepeats(Term term, int rule) {
    return term.id() == rules.get(rule).body().id()
        || (term instanceof Term.Repeat repeat
            && repeat.body() instanceof Term.Call call
            && call.rule() == rule);
  }

  private void register(Term term, int owner) {
    terms[term.id()] = term;
    owners[term.id()] = owner;
    first[term.id()] = new BitSet();
    follow[term.id()] = new BitSet();
    term.parts().forEach(part -> register(part, owner));
  }

  /** The sets only grow, so their total size tells when nothing more is learnt. */
  private long knowledge() {
    long total = (long) nullable.cardinality() + open.cardinality();
    for (Term term : terms) {
      total += first(term).cardinality() + follow[term.id()].cardinality();
    }
    return total;
  }

  private void findStart(Term term) {
    if (term instanceof Term.Terminal token) {
      addToken(first(term), token.kind());
      return;
    }
    List<Term> leading = leading(term);
    for (Term part : leading) {
      first(term).or(first(part));
      if (open.get(part.id())
          || (term instanceof Term.Call call && rules.get(call.rule()).open())) {
        open.set(term.id());
      }
    }
    boolean optional =
        term instanceof Term.Option || (term instanceof Term.Repeat repeat && !repeat.required());
    nullable.set(
        term.id(),
        term instanceof Term.Choice
            ? leading.stream().anyMatch(this::isNullable)
            : optional || leading.stream().allMatch(this::isNullable));
  }

  private void addToken(BitSet kinds, int kind) {
    kinds.set(kind);
    if (lexicon.types().get(kind).form() instanceof TokenType.Name) {
      for (TokenType type : lexicon.types()) {
        if (type.form() instanceof TokenType.Text text && text.contextual()) {
          kinds.set(lexicon.spelt(text.spelling()));
        }
      }
    }
  }

  private void spreadFollow(Term term) {
    BitSet after = (BitSet) follow[term.id()].clone();
    if (term instanceof Term.Repeat) {
      after.or(first(term));
    }
    List<Term> parts = term instanceof Term.Call ? leading(term) : term.parts();
    for (int i = parts.size() - 1; i >= 0; i--) {
      Term part = parts.get(i);
      follow[part.id()].or(after);
      if (term instanceof Term.Sequence) {
        if (!isNullable(part)) {
          after.clear();
        }
        after.or(first(part));
      }
    }
  }

  /**
   * A call is unbounded if it comes after a token, and leads back to itself outside all brackets.
   */
  private boolean isUnbounded(Term call) {
    if (leads(rules.get(owner(call)).body(), call)) {
      return false;
    }
    BitSet seen = new BitSet();
    Deque<Term> pending = new ArrayDeque<>(leading(call));
    while (!pending.isEmpty()) {
      Term term = pending.remove();
      if (!seen.get(term.id())) {
        seen.set(term.id());
        pending.addAll(term instanceof Term.Call ? leading(term) : outsideBrackets(term));
      }
    }
    return seen.get(call.id());
  }

  /** Returns whether {@code call} is the very first thing in one alternative of {@code term}. */
  private static boolean leads(Term term, Term call) {
    List<Term> parts = term.parts();
    if (term instanceof Term.Sequence) {
      parts = parts.stream().filter(part -> !(part instanceof Term.Guard)).limit(1).toList();
    }
    return term.id() == call.id() || parts.stream().anyMatch(part -> leads(part, call));
  }

  private List<Term> outsideBrackets(Term term) {
    if (!(term instanceof Term.Sequence)) {
      return term.parts();
    }
    List<Term> outside = new ArrayList<>();
    int closer = -1;
    for (Term part : term.parts()) {
      if (part instanceof Term.Terminal token) {
        if (closer < 0) {
          closer = lexicon.closerOf(token.kind());
        } else if (token.kind() == closer) {
          closer = -1;
        }
      } else if (closer < 0) {
        outside.add(part);
      }
    }
    return outside;
  }

  private static String asString(BitSet kinds) {
    StringBuilder text = new StringBuilder();
    kinds.stream().forEach(kind -> text.append((char) kind));
    return text.toString();
  }
}
