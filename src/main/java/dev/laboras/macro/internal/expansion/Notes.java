package dev.laboras.macro.internal.expansion;

import dev.laboras.grammar.Token;
import dev.laboras.grammar.Tokens;
import dev.laboras.macro.internal.automata.Miss;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticCode;
import dev.laboras.source.ErrorCode;
import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Remembers where macros had a hand in a file, to add that to the diagnostics of any phase. */
final class Notes {
  private static final int MAX_RULES = 3;
  private static final int MAX_EXPECTED = 4;
  private static final int MAX_TOKENS = 40;

  private record NearMatch(Token found, Miss miss) {}

  /** A rule that cannot match, and the token by which its uses are known. */
  private record LostRule(int end, String firstToken) {}

  private final Host host;
  private final SourceFile file;
  private final SpanIndex<Rule> uses = new SpanIndex<>();
  private final SpanIndex<NearMatch> nearMatches = new SpanIndex<>();
  private final List<LostRule> lostRules = new ArrayList<>();

  Notes(Host host, SourceFile file) {
    this.host = host;
    this.file = file;
  }

  void expanded(Expansion expansion) {
    uses.add(expansion.span(), expansion.rule());
  }

  void missed(Span first, Token found, Miss miss) {
    nearMatches.add(first.to(found.span()), new NearMatch(found, miss));
  }

  void lost(Span definition, String firstToken) {
    lostRules.add(new LostRule(definition.end(), firstToken));
  }

  List<Diagnostic> explain(List<Diagnostic> diagnostics, Definer rules) {
    List<Diagnostic> explained = new ArrayList<>(diagnostics.size());
    for (Diagnostic diagnostic : diagnostics) {
      Span span = diagnostic.span();
      if (span == null || span.file() != file || isOwn(diagnostic.code())) {
        explained.add(diagnostic);
      } else if (!followsFromLostRule(span)) {
        explained.add(withRules(withNearMatch(diagnostic, span, rules), span));
      }
    }
    return explained;
  }

  private static boolean isOwn(DiagnosticCode code) {
    return code == ErrorCode.BAD_MACRO
        || code == ErrorCode.BAD_EXPANSION
        || code == ErrorCode.EXPANSION_LIMIT;
  }

  private boolean followsFromLostRule(Span span) {
    for (LostRule rule : lostRules) {
      if (rule.end <= span.start()) {
        Tokens line = host.language().tokenize(file.lineSpan(span.line()));
        for (int i = 0; i < line.size(); i++) {
          if (line.get(i).text().equals(rule.firstToken)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /**
   * Names the rule of the smallest use around {@code span}, and the rules that led to that use. A
   * warning about the user's own code in a use needs no such note.
   */
  private Diagnostic withRules(Diagnostic diagnostic, Span span) {
    SpanIndex.Found<Rule> use = uses.innermostAround(span);
    if (!diagnostic.isError() && use.start() != span.start()) {
      return diagnostic;
    }
    Set<Rule> rules = new LinkedHashSet<>(use.values());
    Diagnostic result = diagnostic;
    for (Rule rule : List.copyOf(rules).subList(0, Math.min(rules.size(), MAX_RULES))) {
      result = withRule(result, rule);
    }
    return result;
  }

  static Diagnostic withRule(Diagnostic diagnostic, Rule rule) {
    return withNoteOnce(diagnostic, rule.span, "in the expansion of this rule");
  }

  /**
   * Text that a rule nearly matched was read as plain code. That shows as a syntax error in it, or
   * as another error at its start.
   */
  private Diagnostic withNearMatch(Diagnostic diagnostic, Span span, Definer rules) {
    SpanIndex.Found<NearMatch> near =
        nearMatches.innermostAround(new Span(file, span.start(), span.start()));
    if (near.values().isEmpty()
        || !diagnostic.isError()
        || (diagnostic.code() != ErrorCode.SYNTAX && near.start() != span.start())) {
      return diagnostic;
    }
    NearMatch match = near.values().get(0);
    List<String> expected = match.miss.expected();
    String some = String.join(" or ", expected.subList(0, Math.min(expected.size(), MAX_EXPECTED)));
    String found = match.found.text().isEmpty() ? "the end" : "'" + match.found.text() + "'";
    String wanted = expected.size() > MAX_EXPECTED ? some + " or another" : some;
    String text = "this rule does not match: it expects " + wanted + " in place of " + found;
    return withNoteOnce(diagnostic, rules.rule(match.miss.rule()).span, text);
  }

  private static Diagnostic withNoteOnce(Diagnostic diagnostic, Span place, String text) {
    Diagnostic.Note note = new Diagnostic.Note(Diagnostic.Note.Kind.NOTE, place, text);
    return diagnostic.notes().contains(note) ? diagnostic : diagnostic.withNote(place, text);
  }

  /** Returns the start of a result, as a message shows it. */
  static String show(Passage result) {
    StringJoiner text = new StringJoiner(" ", "", result.size() > MAX_TOKENS ? " ..." : "");
    for (int i = 0; i < Math.min(result.size(), MAX_TOKENS); i++) {
      Part part = result.partAt(i);
      text.add(part == null ? result.token(i).text() : part.symbol().toString());
    }
    return text.toString();
  }
}
