package dev.laboras.macro.internal.t;

import dev.laboras.grammar.Token;
import dev.laboras.macro.internal.MacroMessage;
import dev.laboras.macro.internal.automata.Language;
import dev.laboras.macro.internal.automata.Symbol;
import dev.laboras.macro.internal.automata.TooComplexException;
import dev.laboras.macro.internal.syntax.Alphabet;
import dev.laboras.macro.internal.syntax.Definition;
import dev.laboras.macro.internal.syntax.Literal;
import dev.laboras.macro.internal.syntax.Operator;
import dev.laboras.macro.internal.syntax.Term;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticException;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks the types of one function or result, and turns it into {@link Code}. The type of a
 * sequence is a regular language, which fits another when their difference is empty. The first
 * error is thrown as a {@link DiagnosticException}.
 */
final class Checker {
  private static final Code FALSE = new Code.Constant(0L);
  private static final Code TRUE = new Code.Constant(1L);

  /** The type that a place needs, and what messages call the place. */
  record Need(Type type, String role) {}

  /** An expression with its type and, for a condition, what is known after either outcome. */
  private record Typed(Code code, Type type, Environment ifTrue, Environment ifFalse) {
    Typed(Code code, Type type, Environment known) {
      this(code, type, known, known);
    }

    Language language() {
      return ((Type.Tokens) type).language();
    }

    Typed negated() {
      return new Typed(
          new Code.If(code, FALSE, TRUE), type, /* ifTrue= */ ifFalse, /* ifFalse= */ ifTrue);
    }
  }

  private final Function.Lookup functions;
  private final @Nullable References references;
  private int slotCount;

  /** Creates the checker of a function or, given its {@code references}, of a rule's result. */
  Checker(Function.Lookup functions, @Nullable References references) {
    this.functions = functions;
    this.references = references;
  }

  int slotCount() {
    return slotCount;
  }

  Environment declare(Environment known, String name, Type type) {
    return known.with(name, slotCount++, type);
  }

  Code body(Definition.Function function, Type signature) {
    String name = function.name().text();
    Environment known = Environment.EMPTY;
    Type type = signature;
    for (Token parameter : function.parameters()) {
      if (!(type instanceof Type.Function arrow)) {
        throw error(MacroMessage.TOO_MANY_PARAMETERS, parameter.span(), name, signature);
      }
      if (known.find(parameter.text()) != null) {
        throw error(MacroMessage.PARAMETER_TWICE, parameter.span(), parameter.text());
      }
      known = declare(known, parameter.text(), arrow.parameter());
      type = arrow.result();
    }
    return code(function.body(), known, new Need(type, "the result of '" + name + "'"));
  }

  Code code(Term term, Environment known, Need need) {
    return check(term, known, need).code;
  }

  /** A need goes into the branches of {@code if} and {@code let}, so that errors point at one. */
  private Typed check(Term term, Environment known, @Nullable Need need) {
    try {
      if (term instanceof Term.If choice) {
        return choice(choice, known, need);
      }
      if (term instanceof Term.Let let) {
        return let(let, known, need);
      }
      Typed typed = infer(term, known);
      if (need != null && !typed.type.fits(need.type)) {
        throw new DiagnosticException(mismatch(term.span(), typed.type, need));
      }
      return typed;
    } catch (TooComplexException e) {
      throw error(MacroMessage.TOO_COMPLEX, term.span(), e.need());
    }
  }

  private static Diagnostic mismatch(Span span, Type found, Need need) {
    if (found instanceof Type.Tokens tokens && need.type instanceof Type.Tokens wanted) {
      List<Symbol> example = tokens.language().minus(wanted.language()).example();
      String shown = Sequence.show(example == null ? List.of() : example);
      return MacroMessage.NOT_INCLUDED.at(span, need.role, wanted, shown);
    }
    Diagnostic error = MacroMessage.WRONG_TYPE.at(span, need.role, kind(need.type), kind(found));
    if (found instanceof Type.Function) {
      return need.type instanceof Type.Function ? error : error.withHelp("an argument is missing");
    }
    if (need.type instanceof Type.Function) {
      return error;
    }
    return error.withHelp(
        found instanceof Type.Int
            ? "{int}[n] makes a token of a number"
            : "'value t' gives the number in a token");
  }

  private static String kind(Type type) {
    if (type instanceof Type.Function) {
      return "a function " + type;
    }
    return type instanceof Type.Int ? "an int" : "a sequence of tokens";
  }

  private Typed infer(Term term, Environment known) {
    if (term instanceof Term.Numeral number) {
      return new Typed(new Code.Constant(number.value()), Type.INT, known);
    }
    if (term instanceof Term.Name name) {
      return name(name, known);
    }
    if (term instanceof Term.Quote quote) {
      return tokens(quote(quote.literal()), Language.of(quote.literal().symbol()), known);
    }
    if (term instanceof Term.Make make) {
      return make(make, known);
    }
    if (term instanceof Term.Application application) {
      return application(application, known);
    }
    if (term instanceof Term.Unary unary) {
      return unary(unary, known);
    }
    if (term instanceof Term.Binary binary) {
      return binary(binary, known);
    }
    if (term instanceof Term.TypeTest test) {
      return typeTest(test, known);
    }
    return tokens(new Code.Constant(Sequence.NIL), Language.NIL, known);
  }

  private static Typed tokens(Code code, Language language, Environment known) {
    return new Typed(code, new Type.Tokens(language), known);
  }

  private Typed name(Term.Name name, Environment known) {
    Environment.Known variable = known.find(name.name());
    if (variable != null) {
      Type type = known.typeOf(name, variable.type());
      return new Typed(new Code.Variable(variable.slot()), type, known);
    }
    Function function = functions.function(name.name());
    if (function == null) {
      throw error(MacroMessage.UNKNOWN_NAME, name.span(), name.name());
    }
    return new Typed(new Code.Global(function), function.type(), known);
  }

  private Code quote(Literal literal) {
    Symbol symbol = literal.symbol();
    if (symbol.isExact()) {
      return new Code.Constant(Sequence.of(new Item.Written(symbol, literal.spelling())));
    }
    if (references == null) {
      throw new DiagnosticException(
          MacroMessage.ITEM_IN_FUNCTION
              .at(literal.span(), symbol)
              .withHelp("pass it as an argument, or test for it with 'type e == " + symbol + "'"));
    }
    return new Code.Matched(literal.span(), symbol, references.numberOf(literal));
  }

  private Typed make(Term.Make make, Environment known) {
    Literal tokenClass = make.tokenClass();
    if (!tokenClass.symbol().equals(Alphabet.INT) || tokenClass.number() > 0) {
      throw error(MacroMessage.CANNOT_MAKE, tokenClass.span(), tokenClass.span().text());
    }
    Code value = code(make.value(), known, new Need(Type.INT, "the value of a new token"));
    return tokens(new Code.Make(value), Language.of(Alphabet.INT), known);
  }

  private Typed application(Term.Application application, Environment known) {
    Typed result = check(application.function(), known, null);
    String callee =
        application.function() instanceof Term.Name name ? "'" + name.name() + "'" : "the function";
    int number = 0;
    for (Term argument : application.arguments()) {
      if (!(result.type instanceof Type.Function function)) {
        throw error(MacroMessage.NOT_A_FUNCTION, argument.span(), kind(result.type));
      }
      number++;
      Need need = new Need(function.parameter(), "argument " + number + " of " + callee);
      Code call = new Code.Apply(result.code, code(argument, known, need));
      result = new Typed(call, function.result(), known);
    }
    return result;
  }

  private Typed unary(Term.Unary unary, Environment known) {
    Operator operator = unary.operator();
    if (operator == Operator.NOT) {
      return operand(unary.operand(), known, operator, Type.INT).negated();
    }
    Typed operand = operand(unary.operand(), known, operator, Type.ANY_TOKENS);
    if (operator == Operator.VALUE) {
      return new Typed(new Code.ValueOf(unary.span(), operand.code), Type.INT, known);
    }
    Language whole = operand.language();
    Type type = new Type.Tokens(operator == Operator.HEAD ? whole.heads() : whole.tails());
    Code split = new Code.Split(unary.span(), operator, operand.code);
    return new Typed(split, known.typeOf(unary, type), known);
  }

  private Typed operand(Term term, Environment known, Operator operator, Type type) {
    return check(term, known, new Need(type, "an operand of '" + operator + "'"));
  }

  private Typed binary(Term.Binary binary, Environment known) {
    return switch (binary.operator()) {
      case AND, OR -> logic(binary, known);
      case EQUAL -> equality(binary, known);
      case NOT_EQUAL -> equality(binary, known).negated();
      case CONS -> cons(binary, known);
      default -> {
        Code left = operand(binary.left(), known, binary.operator(), Type.INT).code;
        Code right = operand(binary.right(), known, binary.operator(), Type.INT).code;
        Code code = new Code.Arithmetic(binary.span(), left, binary.operator(), right);
        yield new Typed(code, Type.INT, known);
      }
    };
  }

  private Typed cons(Term.Binary cons, Environment known) {
    Typed first = operand(cons.left(), known, Operator.CONS, Type.ANY_TOKENS);
    Typed rest = operand(cons.right(), known, Operator.CONS, Type.ANY_TOKENS);
    Code code = new Code.Cons(first.code, rest.code);
    try {
      return tokens(code, first.language().then(rest.language()), known);
    } catch (TooComplexException e) {
      // The user wrote no such pattern, and the widest type is always true.
      return tokens(code, Language.ALL, known);
    }
  }

  private Typed logic(Term.Binary binary, Environment known) {
    boolean isAnd = binary.operator() == Operator.AND;
    Typed left = operand(binary.left(), known, binary.operator(), Type.INT);
    Environment between = isAnd ? left.ifTrue : left.ifFalse;
    Typed right = operand(binary.right(), between, binary.operator(), Type.INT);
    Code rest = new Code.If(right.code, TRUE, FALSE);
    return isAnd
        ? new Typed(new Code.If(left.code, rest, FALSE), Type.INT, right.ifTrue, known)
        : new Typed(new Code.If(left.code, TRUE, rest), Type.INT, known, right.ifFalse);
  }

  private Typed equality(Term.Binary binary, Environment known) {
    Typed left = check(binary.left(), known, null);
    Type type = left.type instanceof Type.Int ? Type.INT : Type.ANY_TOKENS;
    if (left.type instanceof Type.Function) {
      Need need = new Need(type, "an operand of '" + binary.operator() + "'");
      throw new DiagnosticException(mismatch(binary.left().span(), left.type, need));
    }
    Typed right = operand(binary.right(), known, binary.operator(), type);
    if (left.type instanceof Type.Int) {
      Code code = new Code.Arithmetic(binary.span(), left.code, Operator.EQUAL, right.code);
      return new Typed(code, Type.INT, known);
    }
    Code code = new Code.SameTokens(left.code, right.code);
    if (right.code instanceof Code.Constant) {
      return test(code, binary.left(), left.language(), right.language(), known);
    }
    return left.code instanceof Code.Constant
        ? test(code, binary.right(), right.language(), left.language(), known)
        : new Typed(code, Type.INT, known);
  }

  private Typed typeTest(Term.TypeTest test, Environment known) {
    Typed subject = check(test.subject(), known, null);
    Type type = Type.of(test.type());
    if (subject.type instanceof Type.Tokens && type instanceof Type.Tokens pattern) {
      Code code = new Code.Matches(subject.code, pattern.language());
      return test(code, test.subject(), subject.language(), pattern.language(), known);
    }
    return new Typed(subject.type.fits(type) ? TRUE : FALSE, Type.INT, known);
  }

  /**
   * Types a condition that holds just when {@code subject}, of {@code all}, lies in {@code some}.
   */
  private static Typed test(
      Code code, Term subject, Language all, Language some, Environment known) {
    Environment ifTrue = known.narrow(subject, all.intersection(some));
    return new Typed(code, Type.INT, ifTrue, known.narrow(subject, all.minus(some)));
  }

  private Typed choice(Term.If choice, Environment known, @Nullable Need need) {
    Typed condition = check(choice.condition(), known, new Need(Type.INT, "a condition"));
    Typed first = check(choice.whenTrue(), condition.ifTrue, need);
    Type shared = first.type instanceof Type.Tokens ? Type.ANY_TOKENS : first.type;
    Need likeFirst = need != null ? need : new Need(shared, "like the other branch, this one");
    Typed second = check(choice.whenFalse(), condition.ifFalse, likeFirst);
    Code code = new Code.If(condition.code, first.code, second.code);
    return first.type instanceof Type.Tokens
        ? tokens(code, first.language().union(second.language()), known)
        : new Typed(code, likeFirst.type, known);
  }

  private Typed let(Term.Let let, Environment known, @Nullable Need need) {
    Environment inner = known;
    List<Code> values = new ArrayList<>();
    List<Integer> slots = new ArrayList<>();
    for (Term.Binding binding : let.bindings()) {
      Typed value = check(binding.value(), inner, null);
      values.add(value.code);
      slots.add(slotCount);
      inner = declare(inner, binding.name(), value.type);
    }
    Typed body = check(let.body(), inner, need);
    Code code = body.code;
    for (int i = values.size() - 1; i >= 0; i--) {
      code = new Code.Let(slots.get(i), values.get(i), code);
    }
    return new Typed(code, body.type, known);
  }

  private static DiagnosticException error(MacroMessage message, Span span, Object... arguments) {
    return new DiagnosticException(message.at(span, arguments));
  }
}
