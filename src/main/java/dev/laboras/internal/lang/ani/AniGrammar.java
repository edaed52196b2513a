package dev.laboras.internal.lang.ani;

import dev.laboras.grammar.Forward;
import dev.laboras.grammar.Operators;
import dev.laboras.grammar.Recover;
import dev.laboras.grammar.Rule;
import dev.laboras.grammar.Syntax;
import dev.laboras.grammar.SyntaxError;
import dev.laboras.grammar.Token;
import dev.laboras.internal.lang.ani.Tree.Block;
import dev.laboras.internal.lang.ani.Tree.Reference;
import dev.laboras.internal.lang.ani.Tree.Step;
import dev.laboras.internal.lang.ani.Tree.TypeName;
import dev.laboras.internal.lang.ani.Tree.Typed;
import dev.laboras.internal.lang.ani.Tree.Value;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** AniLang's grammar: each production, on the method that builds its node. */
@Syntax(
    tokens = AniToken.class,
    start = "Program",
    lineComment = "//",
    blockComment = {"/*", "*/"})
public final class AniGrammar implements SyntaxError.Wording {
  /** Advice for the tokens that programmers bring along from C. */
  private static final Map<String, String> HABITS =
      Map.of("{", "a block is written 'then ... end'", "&&", "write 'and'", "||", "write 'or'");

  @Rule("Program: Statement*")
  Block program(Span span, List<Step> steps) {
    return new Block(span, steps);
  }

  @Forward(
      value = "Statement: Definition | IfElse | WhileLoop | ForLoop | Simple ';'!",
      label = "a statement")
  @Forward(
      value = "Simple: Declaration | Call | Assignment | Result | Output",
      label = "a statement")
  @Rule("Block: Then Statement* End")
  Block block(Span span, List<Step> steps) {
    return new Block(span, steps);
  }

  @Recover(rule = "Statement", terminator = "';'", block = "Block")
  Step skipped(Span span) {
    return new Block(span, List.of());
  }

  @Rule("Definition: Typed '(' (Typed (',' Typed)*)? ')' Block")
  Step definition(Span span, Typed function, List<Typed> parameters, Block body) {
    return new Tree.Definition(span, function, parameters, body);
  }

  @Rule("IfElse: If '(' Expression ')' Block (Else (IfElse | Block))?")
  Step ifElse(Span span, Value condition, Block then, @Nullable Step otherwise) {
    return new Tree.If(span, condition, then, otherwise);
  }

  @Rule("WhileLoop: While '(' Expression ')' Block")
  Step whileLoop(Span span, Value condition, Block body) {
    return new Tree.Loop(span, null, condition, null, body);
  }

  @Rule(
      "ForLoop: For '(' (Declaration | Assignment)? ';' Expression ';' (Call | Assignment)? ')' Block")
  Step forLoop(Span span, @Nullable Step start, Value condition, @Nullable Step step, Block body) {
    return new Tree.Loop(span, start, condition, step, body);
  }

  @Rule("Declaration: Typed ('=' Expression)?")
  Step declaration(Span span, Typed variable, @Nullable Value initializer) {
    return new Tree.Declaration(span, variable, initializer);
  }

  @Rule("Assignment: Reference '=' Expression")
  Step assignment(Span span, Reference target, Value value) {
    return new Tree.Assignment(span, target, value);
  }

  @Rule("Result: Return Expression?")
  Step result(Span span, @Nullable Value value) {
    return new Tree.Return(span, value);
  }

  @Rule("Output: Print Expression")
  Step print(Span span, Value value) {
    return new Tree.Print(span, value, false);
  }

  @Rule("Output: Println Expression?")
  Step println(Span span, @Nullable Value value) {
    return new Tree.Print(span, value, true);
  }

  @Rule(value = "Typed: (Int | Double | Bool) '::' Identifier", label = "a type")
  Typed typed(Token type, Token name) {
    TypeName typeName =
        switch ((AniToken) type.kind()) {
          case INT -> TypeName.INT;
          case DOUBLE -> TypeName.DOUBLE;
          default -> TypeName.BOOL;
        };
    return new Typed(name.span(), typeName, name.text());
  }

  @Operators(
      rule = "Expression",
      operand = "Operand",
      levels = {
        "left Or",
        "left And",
        "none '<' '<=' '>' '>=' '==' '!='",
        "left '+' '-'",
        "left '*' '/' '%'",
        "prefix '-' '!'",
        "left '**'"
      })
  Value operation(Span span, @Nullable Value left, Token operator, Value right) {
    AniToken kind = (AniToken) operator.kind();
    return left == null
        ? new Tree.Unary(span, kind, right)
        : new Tree.Binary(span, kind, left, right);
  }

  @Forward("Operand: Literal | Call | Reference | '(' Expression ')'")
  @Rule("Literal: IntLiteral | DoubleLiteral | True | False")
  Value literal(Span span, Token token) {
    TypeName type =
        switch ((AniToken) token.kind()) {
          case INT_LITERAL -> TypeName.INT;
          case DOUBLE_LITERAL -> TypeName.DOUBLE;
          default -> TypeName.BOOL;
        };
    return new Tree.Literal(span, type, token.text());
  }

  @Rule("Call: Identifier '(' (Expression (',' Expression)*)? ')'")
  Tree.Call call(Span span, Token name, List<Value> arguments) {
    return new Tree.Call(span, name.text(), arguments);
  }

  @Rule("Reference: Outer? Identifier")
  Reference reference(Span span, @Nullable Token outer, Token name) {
    return new Reference(span, outer != null, name.text());
  }

  @Override
  public Diagnostic describe(SyntaxError error) {
    String found = error.found().text();
    String advice = HABITS.get(found);
    if (found.equals(";") && error.tokens().is(error.at() - 1, AniToken.END)) {
      advice = "no ';' follows 'end'";
    } else if (error.expected().equals("Colons")) {
      advice = "a declaration is written 'int::name'";
    }
    return advice == null ? error.standard() : error.standard().withHelp(advice);
  }
}
