package dev.laboras.macro.internal.syntax;

import dev.laboras.grammar.Forward;
import dev.laboras.grammar.Operators;
import dev.laboras.grammar.Reporter;
import dev.laboras.grammar.Rule;
import dev.laboras.grammar.Syntax;
import dev.laboras.grammar.SyntaxError;
import dev.laboras.grammar.Token;
import dev.laboras.macro.internal.MacroMessage;
import dev.laboras.macro.internal.automata.Pattern;
import dev.laboras.macro.internal.automata.Symbol;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticException;
import dev.laboras.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules of one definition: patterns, results and the language T. */
@Syntax(
    tokens = MacroToken.class,
    start = "Definition",
    lineComment = "//",
    blockComment = {"/*", "*/"})
final class MacroGrammar implements SyntaxError.Wording {
  private final Alphabet alphabet;

  MacroGrammar(Alphabet alphabet) {
    this.alphabet = alphabet;
  }

  @Rule("Definition: RuleHead To '[' Literal ']' Piece+ ';'")
  Definition rule(Definition.Head head, Token unusedArrow, Literal production, List<Term> result) {
    return new Definition.Rule(head, production, result);
  }

  @Rule("Definition: Macro Name '::' TypeTerm ';'")
  Definition signature(Token name, TypeTerm type) {
    return new Definition.Signature(name, type);
  }

  @Rule("Definition: Macro Name Name* '=' Expression ';'")
  Definition function(Token name, List<Token> parameters, Term body) {
    return new Definition.Function(name, parameters, body);
  }

  @Rule("RuleHead: Match '[' Literal ']' Name '=' PatternTerm")
  Definition.Head head(Span span, Literal production, Token variable, TypeTerm.Matching pattern) {
    return new Definition.Head(
        span, production, variable.text(), pattern.span(), pattern.pattern());
  }

  @Forward(value = "To: '->' | '→'", label = "'->'")
  @Rule("Literal: Token")
  Literal literal(Reporter reporter, Token token) {
    try {
      return alphabet.read(token.span());
    } catch (DiagnosticException e) {
      reporter.report(e.diagnostic());
      return new Literal(token.span(), Symbol.ANY, "", 0);
    }
  }

  // Patterns

  @Rule(value = "PatternTerm: (Sequence ('|' Sequence)*)", label = "a pattern")
  TypeTerm.Matching choice(Span span, List<Pattern> options) {
    return new TypeTerm.Matching(span, new Pattern.Choice(options));
  }

  @Rule(value = "Sequence: Repetition+", label = "a pattern")
  Pattern sequence(List<Pattern> parts) {
    return new Pattern.Sequence(parts);
  }

  @Rule("Repetition: Element ('*' | '+' | '?')*")
  Pattern repetition(Pattern body, List<Token> marks) {
    boolean optional = false;
    boolean repeated = false;
    for (Token mark : marks) {
      optional |= mark.kind() != MacroToken.PLUS;
      repeated |= mark.kind() != MacroToken.QUESTION;
    }
    return marks.isEmpty() ? body : new Pattern.Repetition(body, optional, repeated);
  }

  @Rule("Element: Literal")
  Pattern leaf(Reporter reporter, Literal literal) {
    if (literal.number() > 0) {
      reporter.report(MacroMessage.NUMBER_IN_PATTERN.at(literal.span()));
    }
    return new Pattern.Leaf(literal.symbol());
  }

  @Rule("Element: '(' PatternTerm ')'")
  Pattern group(TypeTerm.Matching inner) {
    return inner.pattern();
  }

  // Types

  @Rule(value = "TypeTerm: SimpleType ('->' TypeTerm | '→' TypeTerm)?", label = "a type")
  TypeTerm arrow(TypeTerm parameter, @Nullable TypeTerm result) {
    return result == null ? parameter : new TypeTerm.Arrow(parameter, result);
  }

  @Rule(value = "SimpleType: Int | Regexp", label = "a type")
  @Forward("SimpleType: PatternTerm | '(' TypeTerm ')'")
  TypeTerm builtInType(Token word) {
    return word.kind() == MacroToken.INT ? new TypeTerm.Int() : new TypeTerm.AnyTokens();
  }

  // Expressions

  @Operators(
      rule = "Expression",
      operand = "Operand",
      levels = {
        "left '||'",
        "left '&&'",
        "none '==' '!=' '<' '<=' '>' '>='",
        "left '+' '-'",
        "left '*' '/' '%'",
        "prefix '-' '!'"
      })
  Term operation(Span span, @Nullable Term left, Token operator, Term right) {
    if (operator.kind() == MacroToken.NOT) {
      return new Term.Unary(span, Operator.NOT, right);
    }
    Term first = left == null ? new Term.Numeral(operator.span(), 0) : left;
    return new Term.Binary(span, first, Operator.of(operator.text()), right);
  }

  @Rule(value = "Operand: Let (Binding (',' Binding)*) In Expression", label = "an expression")
  Term let(Span span, List<Term.Binding> bindings, Term body) {
    return new Term.Let(span, bindings, body);
  }

  @Rule("Operand: If Expression Then Expression Else Expression")
  Term choose(Span span, Term condition, Term whenTrue, Term whenFalse) {
    return new Term.If(span, condition, whenTrue, whenFalse);
  }

  @Rule("Operand: Type Application ('==' | '!=') SimpleType")
  @Forward("Operand: Application")
  Term typeTest(Span span, Term subject, Token operator, TypeTerm type) {
    Term test = new Term.TypeTest(span, subject, type);
    return operator.kind() == MacroToken.EQUAL ? test : new Term.Unary(span, Operator.NOT, test);
  }

  @Rule("Binding: Name '=' Expression")
  Term.Binding binding(Token name, Term value) {
    return new Term.Binding(name.text(), value);
  }

  @Rule(value = "Application: Atom Atom*", label = "an expression")
  Term application(Span span, Term function, List<Term> arguments) {
    return arguments.isEmpty() ? function : new Term.Application(span, function, arguments);
  }

  @Rule(value = "Atom: Name", label = "an argument")
  Term name(Token name) {
    return new Term.Name(name.span(), name.text());
  }

  @Rule("Atom: Number")
  Term number(Reporter reporter, Token number) {
    try {
      return new Term.Numeral(number.span(), Long.parseLong(number.text()));
    } catch (NumberFormatException e) {
      reporter.report(MacroMessage.NUMBER_TOO_LARGE.at(number.span(), number.text()));
      return new Term.Numeral(number.span(), 0);
    }
  }

  @Rule("Atom: Nil")
  Term nil(Token word) {
    return new Term.Nil(word.span());
  }

  @Rule("Atom: (Head | Tail | Value) Atom")
  Term builtin(Span span, Token word, Term operand) {
    return new Term.Unary(span, Operator.of(word.text()), operand);
  }

  @Rule("Atom: Cons Atom Atom")
  @Forward("Atom: Piece")
  Term cons(Span span, Term first, Term rest) {
    return new Term.Binary(span, first, Operator.CONS, rest);
  }

  @Rule(
      value = "Piece: Literal ('[' Expression ']')?",
      label = "a token in braces or an expression in parentheses")
  @Forward("Piece: '(' Expression ')'")
  Term quote(Span span, Literal literal, @Nullable Term value) {
    return value == null ? new Term.Quote(span, literal) : new Term.Make(span, literal, value);
  }

  /** A syntax error in a definition is a bad macro, like any other error there. */
  @Override
  public Diagnostic describe(SyntaxError error) {
    Diagnostic standard = error.standard();
    return new Diagnostic(
        MacroMessage.SYNTAX.code(), standard.span(), standard.message(), standard.notes());
  }
}
