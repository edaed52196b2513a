package dev.laboras.macro;

import static java.util.stream.Collectors.joining;

import dev.laboras.grammar.Expandable;
import dev.laboras.grammar.Forward;
import dev.laboras.grammar.Grammar;
import dev.laboras.grammar.Lex;
import dev.laboras.grammar.ParseResult;
import dev.laboras.grammar.Rule;
import dev.laboras.grammar.Syntax;
import dev.laboras.grammar.Token;
import dev.laboras.grammar.Tokens;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A language that has nothing in common with LaborasLang, to host macros. A chant says its words,
 * says the total of each {@code = 1 + 2}, and has verses in brackets. A definition fills a line.
 */
@Syntax(tokens = Chant.Kind.class, start = "Chant")
@Expandable(
    rules = {"Item", "Term"},
    scopes = "Verse")
final class Chant implements MacroHost {
  private static final Grammar<Chant, Said> GRAMMAR = Grammar.of(Chant.class, Said.class);

  enum Kind {
    @Lex.Custom(value = Line.class, starts = "m", label = "a definition")
    DEFINITION,
    @Lex.Name
    WORD,
    @Lex.Numeral
    NUMBER,
    @Lex.Text("+")
    PLUS,
    @Lex.Text(",")
    COMMA,
    @Lex.Text("=")
    TOTAL,
    @Lex.Text(value = "(", closedBy = ")")
    OPEN,
    @Lex.Text(")")
    CLOSE,
    @Lex.Text(value = "[", closedBy = "]")
    START,
    @Lex.Text("]")
    END
  }

  static final class Line implements Lex.Scanner {
    @Override
    public int scan(String text, int start, int limit, Enum<?> previous) {
      boolean found = text.startsWith("match ", start) || text.startsWith("macro ", start);
      return found ? text.indexOf('\n', start) : start;
    }
  }

  /** The one kind of node. */
  record Said(String text, List<Said> parts) {}

  /** A chant after its parse. */
  record Sung(ParseResult<Said> result, Macros macros) {
    List<Diagnostic> errors() {
      return macros.explain(result.diagnostics());
    }

    /** Returns what it says, or else the codes and messages of its errors. */
    String outcome() {
      return result.hasErrors()
          ? errors().stream().map(e -> e.code().id() + " " + e.message()).collect(joining("\n"))
          : result.value().text();
    }

    String rewritten() {
      return macros.rewrite(result.value());
    }
  }

  static Sung sing(String text) {
    SourceFile file = SourceFile.of("chant", text);
    Chant chant = new Chant();
    Macros macros = new Macros(chant, file);
    return new Sung(GRAMMAR.parse(new Span(file, 0, text.length()), chant, macros), macros);
  }

  @Rule("Chant: Item*")
  @Forward("Item: Verse")
  Said chant(List<Said> items) {
    String text = items.stream().map(Said::text).filter(t -> !t.isEmpty()).collect(joining(" "));
    return new Said(text, items);
  }

  @Rule("Item: Word | Number | '+' | ',' | Definition")
  Said word(Token word) {
    return new Said(word.kind() == Kind.DEFINITION ? "" : word.text(), List.of());
  }

  @Rule("Item: '=' Sum")
  Said total(Said sum) {
    return new Said("=" + sum.text(), List.of(sum));
  }

  @Rule("Verse: '[' Item* ']'")
  Said verse(List<Said> items) {
    return chant(items);
  }

  @Rule("Sum: (Term ('+' Term)*)")
  Said sum(List<Said> terms) {
    long total = terms.stream().mapToLong(term -> Long.parseLong(term.text())).sum();
    return new Said(Long.toString(total), terms);
  }

  @Rule("Term: Number")
  @Forward("Term: '(' Sum ')'")
  Said number(Token number) {
    return word(number);
  }

  @Override
  public Tokens tokenize(Span text) {
    return GRAMMAR.tokenize(text);
  }

  @Override
  public Enum<?> definitionKind() {
    return Kind.DEFINITION;
  }

  @Override
  public String definitionRule() {
    return "Item";
  }

  @Override
  public Map<String, String> tokenClasses() {
    return Map.of("word", "la", "int", "1");
  }

  @Override
  public List<Production> productions() {
    return List.of(
        new Production("item", "an item", "Item", Set.of("Item"), false, ""),
        new Production("sum", "a sum", "Sum", Set.of("Term"), true, ""));
  }

  @Override
  public Object placeholder(Production production, Span span) {
    return new Said("0", List.of());
  }
}
