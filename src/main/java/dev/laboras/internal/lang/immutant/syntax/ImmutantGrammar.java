package dev.laboras.internal.lang.immutant.syntax;

import dev.laboras.grammar.Forward;
import dev.laboras.grammar.Operators;
import dev.laboras.grammar.Recover;
import dev.laboras.grammar.Reporter;
import dev.laboras.grammar.Rule;
import dev.laboras.grammar.Syntax;
import dev.laboras.grammar.SyntaxError;
import dev.laboras.grammar.Token;
import dev.laboras.internal.lang.immutant.syntax.Expression.Name;
import dev.laboras.internal.lang.immutant.syntax.Expression.Operator;
import dev.laboras.internal.lang.immutant.syntax.Statement.Block;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Immutant's grammar: each production, on the method that builds its node. */
@Syntax(
    tokens = ImmutantToken.class,
    start = "Program",
    lineComment = "//",
    blockComment = {"/*", "*/"})
public final class ImmutantGrammar implements SyntaxError.Wording {
  /** One pair of a call's parentheses. */
  record Arguments(Span span, List<Expression> values) {}

  @Rule("Program: Statement*")
  Block program(Span span, List<Statement> statements) {
    return new Block(span, statements);
  }

  @Forward(
      value = "Statement: Variable | Function | IfElse | Loop | Exit | Block | Evaluation",
      label = "a statement")
  @Rule("Variable: (Mut | Imut) Name ('=' Expression)? ';'!")
  Statement variable(Span span, Token mutability, Name name, @Nullable Expression initializer) {
    return new Statement.Variable(span, mutability.kind() == ImmutantToken.MUT, name, initializer);
  }

  @Rule("Function: (Pure | Impure)? Fn Name '(' (Name (',' Name)*)? ')' Body")
  Statement function(
      Span span, @Nullable Token purity, Name name, List<Name> parameters, Block body) {
    boolean pure = purity == null || purity.kind() == ImmutantToken.PURE;
    return new Statement.Function(span, pure, name, parameters, body);
  }

  @Rule("IfElse: If '(' Expression ')' Body (Else Statement)?")
  Statement ifElse(Span span, Expression condition, Block then, @Nullable Statement rest) {
    return new Statement.If(
        span, condition, then, rest == null || rest instanceof Statement.If ? rest : body(rest));
  }

  @Rule("Loop: While '(' Expression ')' Body")
  Statement loop(Span span, Expression condition, Block body) {
    return new Statement.While(span, condition, body);
  }

  @Rule("Exit: Return Expression? ';'!")
  Statement exit(Span span, @Nullable Expression value) {
    return new Statement.Return(span, value);
  }

  @Rule("Block: '{' Statement* '}'")
  Block block(Span span, List<Statement> statements) {
    return new Block(span, statements);
  }

  @Rule("Evaluation: Expression ';'!")
  Statement evaluation(Span span, Expression expression) {
    return new Statement.Evaluate(span, expression);
  }

  @Rule(value = "Body: Statement", note = "a scope of its own, with or without braces")
  Block body(Statement statement) {
    return statement instanceof Block block
        ? block
        : new Block(statement.span(), List.of(statement));
  }

  @Recover(rule = "Statement", terminator = "';'", block = "Block")
  Statement skipped(Span span) {
    return new Block(span, List.of());
  }

  @Operators(
      rule = "Expression",
      operand = "Operand",
      levels = {
        "right '=' '+=' '-=' '*=' '/=' '%='",
        "left '||'",
        "left '&&'",
        "left '==' '!='",
        "left '<' '<=' '>' '>='",
        "left '+' '-'",
        "left '*' '/' '%'",
        "prefix '!' '-'"
      })
  Expression operation(
      Span span, Reporter reporter, @Nullable Expression left, Token token, Expression right) {
    if (left == null) {
      return token.kind() == ImmutantToken.NOT
          ? new Expression.Not(span, right)
          : new Expression.Negation(span, right);
    }
    Operator operator = Operator.spelt(token.text());
    if (operator != null) {
      return new Expression.Binary(span, operator, left, right);
    } else if (left instanceof Name target) {
      return new Expression.Assignment(
          span, target, Operator.spelt(token.text().replace("=", "")), right);
    }
    reporter.report(ImmutantError.INVALID_TARGET.at(left.span()));
    return right;
  }

  @Rule("Operand: Primary Arguments*")
  Expression operand(Expression primary, List<Arguments> calls) {
    Expression result = primary;
    for (Arguments arguments : calls) {
      result = new Expression.Call(primary.span().to(arguments.span()), result, arguments.values());
    }
    return result;
  }

  @Rule("Arguments: '(' (Expression (',' Expression)*)? ')'")
  Arguments arguments(Span span, List<Expression> values) {
    return new Arguments(span, values);
  }

  @Forward("Primary: Name | Literal | Group")
  @Rule("Name: Identifier")
  Name name(Span span, Token identifier) {
    return new Name(span, identifier.text());
  }

  @Rule("Literal: Number")
  Expression number(Span span, Token digits) {
    return new Expression.Literal(span, Double.valueOf(digits.text()));
  }

  @Rule("Literal: String | LongString")
  Expression string(Span span, Token quoted) {
    // Any other backslash is plain text here, and worth no warning.
    return new Expression.Literal(span, quoted.unquote("\"\\nrt", warning -> {}));
  }

  @Rule("Literal: True | False")
  Expression truth(Span span, Token word) {
    return new Expression.Literal(span, word.kind() == ImmutantToken.TRUE);
  }

  @Rule("Group: '(' Expression ')'")
  Expression group(Span span, Expression inner) {
    return new Expression.Group(span, inner);
  }

  @Override
  public Diagnostic describe(SyntaxError error) {
    return SyntaxWording.describe(error);
  }
}
