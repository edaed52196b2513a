package dev.laboras.internal.lang.laboras.syntax;

import dev.laboras.grammar.Expandable;
import dev.laboras.grammar.Expander;
import dev.laboras.grammar.Forward;
import dev.laboras.grammar.Recover;
import dev.laboras.grammar.Reporter;
import dev.laboras.grammar.Rule;
import dev.laboras.grammar.Syntax;
import dev.laboras.grammar.SyntaxError;
import dev.laboras.grammar.Token;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The grammar of LaborasLang: the specification's rule table in its own order, and then the
 * extensions. A note says where a rule differs.
 */
@Syntax(
    tokens = TokenKind.class,
    start = "Program",
    lineComment = "//",
    blockComment = {"/*", "*/"})
@Expandable(
    rules = {"CodeConstruct", "CodeBlockNode", "PrefixNode", "NameNode", "Type", "FullSymbol"},
    scopes = "CodeBlockNode")
final class LaborasGrammar extends Guards implements SyntaxError.Wording {
  private final IdentityHashMap<Statement, Token> macroDefinitions = new IdentityHashMap<>(0);
  private @Nullable SyntaxAdvice advice;

  LaborasGrammar(@Nullable Expander expander) {
    super(expander);
  }

  @Rule("Program: CodeConstruct*")
  @Forward(
      value =
          """
          CodeConstruct: &startsBlock CodeBlockNode | WhileLoop | &startsCountingLoop ForLoop
              | ForEachLoop | ConditionalSentence | &startsTry TryStatement | MacroNode
              | StatementWithEndOfLine""",
      label = "a statement",
      note = "Extension: TryStatement and MacroNode.")
  SyntaxTree program(Span span, List<Statement> statements) {
    return new SyntaxTree(span.file(), withoutMacros(statements), List.of());
  }

  @Recover(rule = "CodeConstruct", terminator = "EndOfLine", block = "CodeBlockNode")
  Statement skipped(Span span) {
    return new Statement.Erroneous(span);
  }

  @Rule("CodeBlockNode: LeftCurlyBrace CodeConstruct* $RightCurlyBrace")
  @Forward(
      value =
          """
          StatementNode: UseNode | &startsJump JumpNode | &startsThrow ThrowNode
              | &startsDeclaration DeclarationNode""",
      label = "a statement",
      note = "Extension: JumpNode and ThrowNode.")
  Statement.Block block(Span span, List<Statement> statements, Token closingBrace) {
    return new Statement.Block(span, withoutMacros(statements), closingBrace.span());
  }

  @Rule("StatementNode: Value")
  @Forward("StatementNode: ReturnNode")
  Statement evaluation(Expression value) {
    return new Statement.Evaluation(value.span(), value);
  }

  @Rule("StatementWithEndOfLine: StatementNode? $EndOfLine!")
  Statement terminated(@Nullable Statement statement, Token end) {
    if (end.kind() == Token.Special.MISSING) {
      return Salvage.of(statement, end.span());
    }
    return statement == null ? new Statement.Empty(end.span()) : statement;
  }

  @Rule("UseNode: Use FullSymbol")
  Statement use(Span span, Reporter reporter, Expression name) {
    return new Statement.Use(span, Shapes.importable(name, reporter));
  }

  @Rule("DeclarationNode: VariableModifier* Type Symbol (Assignment Value)?")
  Statement declaration(
      Span span,
      List<Modifier> modifiers,
      Expression type,
      Token name,
      @Nullable Expression value) {
    return new Statement.Declaration(span, modifiers, type, name.text(), name.span(), value);
  }

  @Rule("ReturnNode: Return Value?")
  Statement returnNode(Span span, @Nullable Expression value) {
    return new Statement.Return(span, value);
  }

  @Rule(
      value = "Value: PrefixNode PostfixOperator* InfixAndOperand*",
      label = "an expression",
      note = "The repeated group has a name, InfixAndOperand. Precedence is applied afterwards.")
  Expression value(Expression first, List<Expression> postfixes, List<Link> rest) {
    return ValueChain.fold(first, postfixes, rest);
  }

  @Rule(
      value = "PrefixNode: PrefixOperator PrefixNode",
      label = "an expression",
      note =
          "A cast has its own alternative; one for an operator before ParenthesesNode adds nothing.")
  Expression prefixed(Span span, Token operator, Expression operand) {
    return new Expression.Unary(span, UnaryOperator.prefix((TokenKind) operator.kind()), operand);
  }

  @Rule("PrefixNode: &startsCast CastOperator PrefixNode")
  @Forward("PrefixNode: ParenthesesNode")
  Expression cast(Span span, Expression type, Expression operand) {
    return new Expression.Cast(span, type, operand);
  }

  @Rule("PostfixOperator: PlusPlus | MinusMinus")
  @Forward(
      value =
          "PostfixOperator: IndexNode | FunctionArgumentsList | SubSymbol | &startsTypeArguments TypeArguments",
      note =
          "Period is here and no InfixOperator, as only a name follows it. Extension: TypeArguments.")
  Expression step(Token operator) {
    boolean up = operator.kind() == TokenKind.PLUS_PLUS;
    return new Expression.Unary(
        operator.span(),
        up ? UnaryOperator.POST_INCREMENT : UnaryOperator.POST_DECREMENT,
        Postfix.HOLE);
  }

  @Rule(
      value = "FunctionArgumentsList: LeftParenthesis (Value CommaAndValue*)? RightParenthesis",
      note = "Two alternatives in one.")
  @Forward("PrefixOperator: PlusPlus | MinusMinus | Minus | Not | BitwiseComplement")
  @Forward("CastOperator: LeftParenthesis Type RightParenthesis")
  Expression arguments(Span span, List<Expression> arguments) {
    return new Expression.Call(span, Postfix.HOLE, arguments);
  }

  @Rule("IndexNode: LeftBracket (Value CommaAndValue*) RightBracket")
  Expression indices(Span span, List<Expression> indices) {
    return new Expression.Index(span, Postfix.HOLE, indices.size(), indices);
  }

  @Rule("IndexNode: LeftBracket Comma* RightBracket")
  Expression rank(Span span, List<Token> commas) {
    return new Expression.Index(span, Postfix.HOLE, commas.size() + 1, List.of());
  }

  @Rule("ParenthesesNode: LeftParenthesis Value RightParenthesis")
  @Forward("ParenthesesNode: Operand")
  @Forward("Operand: &mayHaveBraces (&startsArray ArrayLiteral | &startsFunction Function)")
  @Forward(
      value = "Operand: NameNode | LiteralNode",
      note = "Symbol has a rule of its own, NameNode.")
  Expression parenthesized(Span span, Expression inner) {
    return new Expression.Parenthesized(span, inner);
  }

  @Rule("Operand: Null")
  Expression nullLiteral(Token word) {
    return new Expression.NullLiteral(word.span());
  }

  @Rule("LiteralNode: Float | Integer | Double | Long | CharLiteral | StringLiteral | True | False")
  Expression literal(Reporter reporter, Token literal) {
    return Literals.decode(literal, reporter);
  }

  @Rule(
      value = "ArrayLiteral: Type? &mayHoldItems InitializerList",
      note = "Two alternatives in one.")
  @Forward(
      value = "InitializerList: LeftCurlyBrace (Value CommaAndValue*)? RightCurlyBrace",
      note = "Two alternatives in one.")
  @Forward("CommaAndValue: Comma Value")
  Expression array(
      Span span, Reporter reporter, @Nullable Expression type, List<Expression> items) {
    return Shapes.array(span, type, items, reporter);
  }

  @Rule(
      value = "FullSymbol: Symbol (SubSymbol | TypeArguments)*",
      note = "Extension: TypeArguments.")
  Expression fullSymbol(Reporter reporter, Token first, List<Expression> rest) {
    return Shapes.qualified(name(first), rest, reporter);
  }

  @Rule("SubSymbol: Period Symbol")
  Expression member(Token name) {
    return new Expression.Member(name.span(), Postfix.HOLE, name.text(), name.span());
  }

  @Rule(value = "Type: FullSymbol ParameterList*", label = "a type")
  @Forward("ParameterList: FunctorParameters | IndexNode")
  Expression type(Expression name, List<Expression> lists) {
    return Postfix.applyAll(name, lists);
  }

  @Rule(
      value =
          "FunctorParameters: &namesParameters LeftParenthesis (Parameter (Comma Parameter)*) RightParenthesis",
      note = "Named parameters come first, and the other two alternatives are one.")
  Expression signature(Span span, List<Parameter> parameters) {
    return new Expression.Signature(span, Postfix.HOLE, parameters);
  }

  @Rule("FunctorParameters: LeftParenthesis (Type (Comma Type)*)? RightParenthesis")
  Expression parameterTypes(Span span, List<Expression> types) {
    return new Expression.Call(span, Postfix.HOLE, types);
  }

  @Rule("Function: Type CodeBlockNode")
  Expression function(Span span, Reporter reporter, Expression type, Statement.Block body) {
    return Shapes.function(span, type, body, reporter);
  }

  @Rule("WhileLoop: While LeftParenthesis Value RightParenthesis CodeConstruct")
  Statement whileLoop(Span span, Expression condition, Statement body) {
    return new Statement.While(span, condition, body);
  }

  @Rule("ForEachLoop: For LeftParenthesis Parameter In Value RightParenthesis CodeConstruct")
  Statement forEachLoop(Span span, Parameter variable, Expression collection, Statement body) {
    return new Statement.ForEach(span, variable, collection, body);
  }

  @Rule(
      value =
          """
          ForLoop: For LeftParenthesis ForInitializer? EndOfLine Value? EndOfLine Value?
              RightParenthesis CodeConstruct""",
      note = "Two alternatives in one; ForInitializer is where they differ.")
  Statement forLoop(
      Span span,
      @Nullable Statement start,
      @Nullable Expression test,
      @Nullable Expression step,
      Statement body) {
    return new Statement.For(span, start, test, step, body);
  }

  @Rule(
      "ConditionalSentence: If LeftParenthesis Value RightParenthesis CodeConstruct (Else CodeConstruct)?")
  Statement conditional(Span span, Expression test, Statement then, @Nullable Statement otherwise) {
    return new Statement.If(span, test, then, otherwise);
  }

  // What the specification writes in place, or lists with its tokens.

  @Rule(value = "NameNode: Symbol", note = "Where a macro can put a type into a value.")
  Expression name(Token name) {
    return new Expression.Name(name.span(), name.text());
  }

  @Rule(value = "Parameter: Type Symbol", note = "A name for a pair that several rules have.")
  Parameter parameter(Span span, Expression type, Token name) {
    return new Parameter(span, type, name.text(), name.span());
  }

  @Forward(value = "ForInitializer: &startsDeclaration DeclarationNode", label = "a declaration")
  @Rule("ForInitializer: Value")
  Statement forInitializer(Expression value) {
    return evaluation(value);
  }

  @Rule("InfixAndOperand: InfixOperator PrefixNode PostfixOperator*")
  Link infix(Token operator, Expression operand, List<Expression> postfixes) {
    return new Link(Infix.of(operator), operand, postfixes);
  }

  @Rule(
      value = "InfixAndOperand: Question Value Colon PrefixNode PostfixOperator*",
      note = "Extension: the conditional operator.")
  @Forward(
      """
      InfixOperator: BitwiseAnd | BitwiseAndEqual | Plus | Minus | MinusEqual | NotEqual | PlusEqual
          | BitwiseXor | BitwiseXorEqual | BitwiseOr | BitwiseOrEqual | LeftShiftEqual | LeftShift
          | LessOrEqual | Less | LogicalAnd | LogicalAndEqual | LogicalOr | LogicalOrEqual | More
          | RightShift | RightShiftEqual | MoreOrEqual | Divide | DivideEqual | Multiply
          | MultiplyEqual | Remainder | RemainderEqual | Assignment | Equal""")
  Link choice(Expression whenTrue, Expression operand, List<Expression> postfixes) {
    return new Link(Infix.choice(whenTrue), operand, postfixes);
  }

  @Rule(
      value =
          """
          VariableModifier: Const | Private | Public | Mutable | Entry
              | &isModifier (Internal | Noinstance)""",
      note = "Extension: Internal and Noinstance, which the original compiler accepts.")
  Modifier modifier(Token word) {
    return new Modifier(word.span(), Modifier.Kind.of((TokenKind) word.kind()));
  }

  // The extensions.

  @Rule(
      value = "TypeArguments: &sharesClosingAngle Less (Type (Comma Type)*)",
      note = "Extension. One RightShift ends two lists; the inner one leaves it to the outer.")
  Expression innerTypeArguments(Span span, List<Expression> types) {
    Span withAngle =
        new Span(span.file(), span.start(), Math.min(span.end() + 1, span.file().text().length()));
    return new Expression.Generic(withAngle, Postfix.HOLE, types);
  }

  @Rule("TypeArguments: Less (Type (Comma Type)*) (More | RightShift)")
  Expression typeArguments(Span span, List<Expression> types, Token closer) {
    return new Expression.Generic(span.to(closer.span()), Postfix.HOLE, types);
  }

  @Rule(value = "JumpNode: Break | Continue", note = "Extension.")
  Statement jump(Token word) {
    Span span = word.span();
    Statement jump =
        word.kind() == TokenKind.BREAK ? new Statement.Break(span) : new Statement.Continue(span);
    return new Statement.Ambiguous(span, word.text(), jump, evaluation(name(word)));
  }

  @Rule(value = "ThrowNode: $Throw Value?", note = "Extension.")
  Statement throwNode(Span span, Token word, @Nullable Expression value) {
    Statement thrown = new Statement.Throw(span, value);
    Expression asName = value == null ? name(word) : Rereading.asCallOf(name(word), value);
    return asName == null
        ? thrown
        : new Statement.Ambiguous(span, word.text(), thrown, evaluation(asName));
  }

  @Rule(value = "TryStatement: Try CodeBlockNode Handlers", note = "Extension.")
  Statement tryStatement(Span span, Statement.Block body, Handlers handlers) {
    return new Statement.Try(span, body, handlers.catches(), handlers.finallyBlock());
  }

  @Rule(value = "Handlers: CatchClause+ (Finally CodeBlockNode)?", note = "Extension.")
  Handlers handlers(List<Statement.Catch> catches, Statement.@Nullable Block finallyBlock) {
    return new Handlers(catches, finallyBlock);
  }

  @Rule("Handlers: Finally CodeBlockNode")
  Handlers onlyFinally(Statement.Block finallyBlock) {
    return new Handlers(List.of(), finallyBlock);
  }

  @Rule(
      value = "CatchClause: Catch LeftParenthesis Type Symbol? RightParenthesis CodeBlockNode",
      note = "Extension.")
  Statement.Catch catchType(
      Span span, Expression type, @Nullable Token name, Statement.Block body) {
    Parameter variable = name == null ? null : parameter(type.span().to(name.span()), type, name);
    return new Statement.Catch(span, type, variable, body);
  }

  @Rule("CatchClause: Catch CodeBlockNode")
  Statement.Catch catchAll(Span span, Statement.Block body) {
    return new Statement.Catch(span, null, null, body);
  }

  @Rule(
      value = "MacroNode: MacroDefinition",
      note = "Extension. Macros have a rule table of their own.")
  Statement macro(Token definition) {
    Statement statement = new Statement.Empty(definition.span());
    macroDefinitions.put(statement, definition);
    return statement;
  }

  @Override
  public Diagnostic describe(SyntaxError error) {
    if (advice == null) {
      advice = new SyntaxAdvice();
    }
    return advice.describe(error);
  }

  /** A definition has done its work by now, and has left an empty statement. */
  private List<Statement> withoutMacros(List<Statement> statements) {
    return macroDefinitions.isEmpty()
        ? statements
        : statements.stream()
            .filter(statement -> !macroDefinitions.containsKey(statement))
            .toList();
  }

  /** What follows the block of a try statement. */
  record Handlers(List<Statement.Catch> catches, Statement.@Nullable Block finallyBlock) {}
}
