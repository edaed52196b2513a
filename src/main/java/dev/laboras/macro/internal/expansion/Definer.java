package dev.laboras.macro.internal.expansion;

import dev.laboras.grammar.Expander;
import dev.laboras.grammar.ParseResult;
import dev.laboras.macro.Production;
import dev.laboras.macro.internal.MacroMessage;
import dev.laboras.macro.internal.automata.Language;
import dev.laboras.macro.internal.automata.Nfa;
import dev.laboras.macro.internal.automata.Rank;
import dev.laboras.macro.internal.automata.Symbol;
import dev.laboras.macro.internal.automata.TooComplexException;
import dev.laboras.macro.internal.syntax.Definition;
import dev.laboras.macro.internal.syntax.DefinitionParser;
import dev.laboras.macro.internal.syntax.Literal;
import dev.laboras.macro.internal.syntax.Term;
import dev.laboras.macro.internal.t.Failure;
import dev.laboras.macro.internal.t.Function;
import dev.laboras.macro.internal.t.Template;
import dev.laboras.macro.internal.t.Type;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticException;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Reads a definition, checks it, and adds it to a scope. */
final class Definer {
  private final Host host;
  private final Notes notes;
  private final DefinitionParser parser;
  private final List<Rule> rules = new ArrayList<>();

  Definer(Host host, Notes notes) {
    this.host = host;
    this.notes = notes;
    parser = new DefinitionParser(host.alphabet());
  }

  Rule rule(Rank rank) {
    return rules.get(rank.order());
  }

  /** Defines what the token at {@code site} holds, and reports its errors. */
  void define(Expander.Site site, Scope scope) {
    Span text = site.tokens().get(site.at()).span();
    Definition definition = parser.parse(text, site);
    int ruleCount = rules.size();
    try {
      add(definition, text, site, scope);
    } catch (DiagnosticException e) {
      site.report(e.diagnostic());
      if (rules.size() == ruleCount) {
        add(parser.salvage(text), text, site, scope);
      }
    } catch (Failure restsOnAnError) {
      // That error has been reported, and the definition is in place for its uses to fail quietly.
    }
  }

  private void add(Definition definition, Span text, Expander.Site site, Scope scope) {
    if (definition instanceof Definition.Rule rule) {
      addRule(rule, site, scope);
    } else if (definition instanceof Definition.Signature signature) {
      addSignature(signature, scope);
    } else if (definition instanceof Definition.Function function) {
      addBody(function, scope);
    } else if (definition instanceof Definition.DamagedRule rule) {
      excuseUses(rule, text, scope);
    } else {
      excuseCalls((Definition.DamagedFunction) definition, text, scope);
    }
  }

  /** Lets a wrong rule match if it can, so that its uses are not reported as wrong too. */
  private void excuseUses(Definition.DamagedRule rule, Span text, Scope scope) {
    try {
      if (rule.head() != null) {
        addPattern(rule.head(), scope);
        return;
      }
    } catch (DiagnosticException unusable) {
      // One error for a definition is enough.
    }
    notes.lost(text, rule.firstToken());
  }

  private static void excuseCalls(Definition.DamagedFunction damaged, Span text, Scope scope) {
    Function function = scope.ownFunction(damaged.name());
    if (function == null) {
      scope.declare(damaged.name(), new Function(damaged.name(), text, null));
    } else if (!damaged.isSignature()) {
      function.damage(text);
    }
  }

  private static void addSignature(Definition.Signature signature, Scope scope) {
    String name = signature.name().text();
    Span span = signature.name().span();
    Function earlier = scope.ownFunction(name);
    if (earlier != null) {
      throw new DiagnosticException(
          MacroMessage.DECLARED_TWICE
              .at(span, name, "signature")
              .withNote(earlier.declared(), "the first is here"));
    }
    scope.declare(name, new Function(name, span, Type.of(signature.type())));
  }

  private static void addBody(Definition.Function definition, Scope scope) {
    String name = definition.name().text();
    Function function = scope.ownFunction(name);
    if (function == null) {
      throw new DiagnosticException(
          MacroMessage.NO_SIGNATURE
              .at(definition.name().span(), name)
              .withHelp("give its type first, as in: macro " + name + " :: int -> int;"));
    }
    function.define(definition, scope);
  }

  private void addRule(Definition.Rule definition, Expander.Site site, Scope scope) {
    Definition.Head head = definition.head();
    Rule rule = addPattern(head, scope);
    if (rule.language.containsNil()) {
      throw new DiagnosticException(MacroMessage.MATCHES_NOTHING.at(head.patternSpan()));
    }
    Production result = production(definition.production());
    checkFit(result, rule.production, definition.production().span(), site);
    Template template = new Template(definition, rule.language, scope);
    checkSyntax(definition.result(), result, site);
    rule.complete(result, template);
  }

  private Rule addPattern(Definition.Head head, Scope scope) {
    Production production = production(head.production());
    Symbol own = head.production().symbol();
    try {
      Nfa pattern = new Nfa(head.pattern());
      Language language = pattern.language();
      if (language.canStartWith(own)) {
        throw new DiagnosticException(
            MacroMessage.STARTS_WITH_ITSELF
                .at(head.patternSpan(), own, own)
                .withNote(null, "the rule would be tried again at the same place, without end"));
      }
      Rank rank = new Rank(scope.depth, rules.size());
      scope.setRules(production, scope.rulesOf(production).with(language, rank, host.openers()));
      rules.add(new Rule(head.span(), production, pattern, language));
      return rule(rank);
    } catch (TooComplexException e) {
      throw new DiagnosticException(MacroMessage.TOO_COMPLEX.at(head.patternSpan(), e.need()));
    }
  }

  private Production production(Literal literal) {
    if (literal.symbol().isProduction() && literal.number() == 0) {
      return host.production(literal.symbol().name());
    }
    StringJoiner known = new StringJoiner("} {", "the productions are {", "}");
    host.productionNames().forEach(known::add);
    throw new DiagnosticException(
        MacroMessage.NOT_A_PRODUCTION
            .at(literal.span(), literal.span().text())
            .withNote(null, known.toString()));
  }

  /** Asks the host whether a node of one production can stand for the other. */
  private void checkFit(Production result, Production own, Span span, Expander.Site site) {
    if (!result.name().equals(own.name())
        && site.parse(own.rule(), List.of(host.placeholder(result, span))).value() == null) {
      throw new DiagnosticException(
          MacroMessage.WRONG_PRODUCTION.at(span, result.label(), own.label()));
    }
  }

  /** Parses a result that computes nothing, with examples in place of the matched items. */
  private void checkSyntax(List<Term> pieces, Production production, Expander.Site site) {
    Passage example = new Passage(null);
    for (Term piece : pieces) {
      if (!(piece instanceof Term.Quote quote)) {
        return;
      }
      Symbol symbol = quote.literal().symbol();
      if (symbol.isProduction()) {
        example.add(host.placeholder(host.production(symbol.name()), quote.span()), null);
      } else {
        String source =
            symbol.isExact() ? quote.literal().spelling() : host.alphabet().exampleOf(symbol);
        host.write(source, quote.span(), example);
      }
    }
    ParseResult<Object> parsed = site.parse(production.rule(), example.tokens());
    if (parsed.value() == null) {
      Diagnostic cause = parsed.diagnostics().get(0);
      throw new DiagnosticException(
          MacroMessage.BAD_RESULT.at(cause.span(), production.label(), cause.message()));
    }
  }
}
