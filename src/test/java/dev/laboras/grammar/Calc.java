package dev.laboras.grammar;

import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A small language with a little of everything. Its trees are strings in prefix form. */
@Syntax(
    tokens = Calc.Kind.class,
    start = "Program",
    lineComment = "#",
    blockComment = {"(*", "*)"})
@Expandable(
    rules = {"Statement", "Operand"},
    scopes = "Block")
class Calc {
  static final Grammar<Calc, String> GRAMMAR = Grammar.of(Calc.class, String.class);

  enum Kind {
    @Lex.Text(value = "begin", closedBy = "end")
    BEGIN,
    @Lex.Text("end")
    END,
    @Lex.Text("if")
    IF,
    @Lex.Text("else")
    ELSE,
    @Lex.Text(value = "let", contextual = true)
    LET,
    @Lex.Text(value = "(", closedBy = ")")
    OPEN,
    @Lex.Text(")")
    CLOSE,
    @Lex.Text(";")
    SEMICOLON,
    @Lex.Text(",")
    COMMA,
    @Lex.Text("=")
    EQUALS,
    @Lex.Text("<")
    LESS,
    @Lex.Text("+")
    PLUS,
    @Lex.Text("-")
    MINUS,
    @Lex.Text("*")
    TIMES,
    @Lex.Text("**")
    POWER,
    @Lex.Text("¬")
    NOT,
    @Lex.Name
    NAME,
    @Lex.Numeral(hexadecimal = true)
    WHOLE,
    @Lex.Numeral(fraction = true, trailingPoint = true, exponent = true)
    REAL,
    @Lex.Quoted('"')
    TEXT,
    @Lex.Quoted(value = '`', multiline = true)
    LONG_TEXT
  }

  static ParseResult<String> parse(String text) {
    return GRAMMAR.parse(SourceFile.of("t", text), new Calc());
  }

  static Span spanOf(String text) {
    return new Span(SourceFile.of("t", text), 0, text.length());
  }

  /** Returns the diagnostics of a result, one to a line, with their lines and columns. */
  static String errors(ParseResult<?> result) {
    return result.diagnostics().stream()
        .map(error -> error.span().line() + ":" + error.span().column() + " " + error.message())
        .collect(Collectors.joining("\n"));
  }

  @Rule("Program: Statement*")
  @Forward(value = "Statement: Block | Condition | Binding | Sum ';'!", label = "a statement")
  String program(List<String> statements) {
    return String.join(" ", statements);
  }

  @Rule("Block: 'begin' Statement* 'end'")
  String block(List<String> statements) {
    return "{" + program(statements) + "}";
  }

  @Rule("Condition: 'if' '(' Sum ')' Statement ('else' Statement)?")
  String condition(String test, String then, @Nullable String otherwise) {
    return otherwise == null
        ? "(if " + test + " " + then + ")"
        : "(if " + test + " " + then + " ...)";
  }

  @Rule(value = "Binding: 'let' Name '=' Sum $';'!", note = "Declares a name.")
  String binding(Token name, String value, Token end) {
    return "(let "
        + name.text()
        + " "
        + value
        + (end.kind() == Token.Special.MISSING ? " !)" : ")");
  }

  @Operators(
      rule = "Sum",
      operand = "Operand",
      levels = {"prefix '¬'", "none '<'", "left '+' '-'", "left '*'", "prefix '-'", "right '**'"})
  String operation(@Nullable String left, Token operator, String right) {
    return "(" + operator.text() + (left == null ? "" : " " + left) + " " + right + ")";
  }

  @Rule("Operand: Name '(' (Sum (',' Sum)*)? ')'")
  @Forward("Operand: '(' Sum ')'")
  String call(Span span, Token name, List<String> arguments) {
    return name.text() + arguments + "@" + span.start() + "-" + span.end();
  }

  @Rule("Operand: Name | Whole | Real")
  String leaf(Token token) {
    return token.text();
  }

  @Rule("Operand: Text | LongText")
  String text(Reporter reporter, Token token) {
    return "<" + token.unquote("nu\\\"", reporter) + ">";
  }

  @Recover(rule = "Statement", terminator = "';'", block = "Block")
  String skipped(Span span) {
    return "?" + span.text() + "?";
  }
}
