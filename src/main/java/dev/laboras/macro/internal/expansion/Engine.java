package dev.laboras.macro.internal.expansion;

import dev.laboras.grammar.Expander;
import dev.laboras.grammar.ParseResult;
import dev.laboras.grammar.Token;
import dev.laboras.grammar.Tokens;
import dev.laboras.internal.work.Workers;
import dev.laboras.macro.MacroHost;
import dev.laboras.macro.Production;
import dev.laboras.macro.internal.Limit;
import dev.laboras.macro.internal.MacroMessage;
import dev.laboras.macro.internal.automata.Matcher;
import dev.laboras.macro.internal.automata.Miss;
import dev.laboras.macro.internal.automata.RuleAutomaton;
import dev.laboras.macro.internal.t.Budget;
import dev.laboras.macro.internal.t.Failure;
import dev.laboras.macro.internal.t.Item;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.ErrorCode;
import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Serves one parse: takes in definitions as the host reaches them, and expands their uses. */
public final class Engine {
  /** Reaching a limit takes a while, so after this many such errors no more is expanded. */
  private static final int MAX_LIMIT_ERRORS = 10;

  private final Host host;
  private final SourceFile file;
  private final Notes notes;
  private final Definer definer;
  private Scope scope = new Scope(null);
  private Passage source = new Passage(null);

  /** What the host is parsing now; null while that is the example of a new rule's result. */
  private @Nullable Passage passage;

  /** That of the outermost use under way; null once that has failed. */
  private @Nullable Budget budget;

  private int depth;
  private int nesting;
  private int limitErrors;
  private long allowance = Limit.FILE_SIZE.most();

  public Engine(MacroHost language, SourceFile file) {
    this.file = file;
    host = new Host(language);
    notes = new Notes(host, file);
    definer = new Definer(host, notes);
  }

  /** Takes the tokens of the source, and returns whether it has any definition. */
  public boolean start(Tokens tokens) {
    source = new Passage(tokens);
    passage = source;
    allowance += (long) Limit.GROWTH * tokens.size();
    for (int i = 0; i < tokens.size(); i++) {
      if (host.isDefinition(tokens, i)) {
        return true;
      }
    }
    return false;
  }

  public void enterScope() {
    scope = new Scope(scope);
  }

  public void exitScope() {
    scope = Objects.requireNonNull(scope.outer);
  }

  public List<Diagnostic> explain(List<Diagnostic> diagnostics) {
    return notes.explain(diagnostics, definer);
  }

  public String rewrite(Object tree) {
    return Workers.call(() -> new Rewriter(host.language(), file, tree).rewrite(source));
  }

  public boolean expands(String openRule) {
    return scope.hasRulesAt(openRule) || openRule.equals(host.language().definitionRule());
  }

  public Expander.@Nullable Match expand(String openRule, Expander.Site site) {
    if (host.isDefinition(site.tokens(), site.at())) {
      define(site);
      return null;
    }
    SiteInput input = new SiteInput(host, site);
    Matcher.Match match = bestMatch(openRule, input);
    if (match == null) {
      return null;
    }
    Rule rule = definer.rule(match.rule());
    Object node =
        passage == null
            ? placeholder(rule, site.tokens().get(site.at()).span())
            : use(rule, match, input, passage);
    return new Expander.Match(node, match.end());
  }

  private void define(Expander.Site site) {
    if (scope.reach(site.at())) {
      passage = null;
      definer.define(site, scope);
      passage = source;
    }
  }

  private Matcher.@Nullable Match bestMatch(String openRule, SiteInput input) {
    Expander.Site site = input.site();
    if (nesting == Limit.NESTING.most()) {
      Span span = site.tokens().get(site.at()).span();
      report(Failure.past(Limit.NESTING).at(span), site);
      return null;
    }
    Matcher.Match best = null;
    nesting++;
    for (Production production : host.triedAt(openRule)) {
      RuleAutomaton rules = scope.rulesOf(production);
      Matcher matcher = rules.isEmpty() ? null : Matcher.run(rules, input, site.at());
      Matcher.Match match = matcher == null ? null : matcher.match();
      if (match != null) {
        best = match.beats(best) ? match : best;
      } else if (matcher != null && passage == source) {
        noteMiss(matcher.miss(), site);
      }
    }
    nesting--;
    return best;
  }

  private void noteMiss(Miss miss, Expander.Site site) {
    if (miss.isTelling()) {
      notes.missed(site.tokens().get(site.at()).span(), site.tokens().get(miss.at()), miss);
    }
  }

  /** Returns the node for one use; after an error, one that stands for nothing. */
  private Object use(Rule rule, Matcher.Match match, SiteInput input, Passage where) {
    int start = input.site().at();
    Span span = where.span(start, match.end());
    if (depth == 0) {
      budget = limitErrors < MAX_LIMIT_ERRORS ? new Budget() : null;
    }
    Budget own = budget;
    if (own == null) {
      return placeholder(rule, span);
    }
    try {
      long before = own.tokens();
      Passage result = fill(rule, input.items(match, where), span, own);
      Object node = parse(rule, result, span, input.site());
      Expansion expansion =
          new Expansion(rule, span, match.end(), result, node, own.tokens() - before);
      where.record(start, expansion);
      notes.expanded(expansion);
      return node;
    } catch (Failure failure) {
      Diagnostic error = budget == null ? null : failure.at(span);
      report(error == null ? null : Notes.withRule(error, rule), input.site());
      budget = null;
      where.recordFailure(start, match.end());
      return placeholder(rule, span);
    }
  }

  private Passage fill(Rule rule, List<Item> matched, Span use, Budget own) {
    if (depth == Limit.DEPTH.most()) {
      throw Failure.past(Limit.DEPTH);
    }
    long before = own.tokens();
    Passage result = new Passage(null);
    Set<Item> placed = Collections.newSetFromMap(new IdentityHashMap<>(4));
    for (Item item : rule.apply(matched, own)) {
      // A part is one token here, but later phases walk all of it once for each copy.
      if (item instanceof Part part && !placed.add(part)) {
        own.produce(part.passage().weight(part.from(), part.to()));
      }
      host.write(item, use, result);
    }
    allowance -= own.tokens() - before;
    if (allowance < 0) {
      limitErrors = MAX_LIMIT_ERRORS;
      throw Failure.past(Limit.FILE_SIZE);
    }
    return result;
  }

  private Object parse(Rule rule, Passage result, Span use, Expander.Site site) {
    Passage outer = passage;
    passage = result;
    depth++;
    ParseResult<Object> parsed = site.parse(rule.result().rule(), result.tokens());
    depth--;
    passage = outer;
    Object node = parsed.value();
    if (node == null) {
      String cause = result.size() == 0 ? "it is empty" : parsed.diagnostics().get(0).message();
      Diagnostic error = MacroMessage.BAD_EXPANSION_RESULT.at(null, rule.result().label(), cause);
      throw new Failure(
          result.size() == 0 ? error : error.withNote(null, "it reads: " + Notes.show(result)));
    }
    return nodeOf(host.language().splice(rule.result(), node, use));
  }

  private void report(@Nullable Diagnostic error, Expander.Site site) {
    if (error != null) {
      limitErrors += error.code() == ErrorCode.EXPANSION_LIMIT ? 1 : 0;
      site.report(error);
    }
  }

  private Object placeholder(Rule rule, Span span) {
    return nodeOf(host.placeholder(rule.production, span));
  }

  private static Object nodeOf(Token token) {
    return Objects.requireNonNull(token.node()).value();
  }
}
