package dev.laboras.differential;

import static dev.laboras.differential.Scalar.BOOL;
import static dev.laboras.differential.Scalar.DOUBLE;
import static dev.laboras.differential.Scalar.INT;
import static dev.laboras.differential.Scalar.LONG;
import static dev.laboras.differential.Scalar.STRING;
import static dev.laboras.differential.Scalar.UINT;
import static java.util.Map.entry;

import dev.laboras.differential.Scope.Callee;
import dev.laboras.differential.Scope.Kind;
import dev.laboras.differential.Scope.Local;
import dev.laboras.differential.Term.Level;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes random expressions of a given type.
 *
 * @param depth how many levels of operators they may have
 * @param constant whether they are made of constants alone, for the compiler to fold
 */
record Expressions(Dice dice, Scope scope, int depth, boolean constant) {
  private static final Map<String, Level> LEVELS =
      Map.ofEntries(
          entry("*", Level.PRODUCT),
          entry("/", Level.PRODUCT),
          entry("%", Level.PRODUCT),
          entry("+", Level.SUM),
          entry("-", Level.SUM),
          entry("<<", Level.SHIFT),
          entry(">>", Level.SHIFT),
          entry("<", Level.ORDER),
          entry("<=", Level.ORDER),
          entry(">", Level.ORDER),
          entry(">=", Level.ORDER),
          entry("==", Level.EQUALITY),
          entry("!=", Level.EQUALITY),
          entry("&", Level.AND),
          entry("^", Level.XOR),
          entry("|", Level.OR),
          entry("&&", Level.AND_ALSO),
          entry("||", Level.OR_ELSE));

  Term of(Scalar type) {
    if (depth <= 0 || dice.oneIn(8)) {
      return leaf(type);
    }
    Expressions parts = new Expressions(dice, scope, depth - 1, constant || dice.oneIn(10));
    return switch (dice.below(parts.constant ? 7 : 12)) {
      case 0 -> parts.conditional(type);
      case 1, 2 -> type.isNumber() ? parts.cast(type) : parts.operation(type);
      case 7, 8, 9 -> parts.effect(type);
      case 10 -> parts.call(type);
      case 11 -> parts.indirect(type);
      default -> parts.operation(type);
    };
  }

  /** Returns an expression that converts to a type with no cast. */
  Twin convertibleTo(Scalar type) {
    if (type.isInteger() && type != Scalar.CHAR && dice.oneIn(6)) {
      return new Literals(dice).within(type).retyped(type).code();
    }
    return of(narrower(type)).code();
  }

  /** Returns an assignment, a compound one or a step; or a mere value, if nothing can change. */
  Term effect(Scalar type) {
    List<Local> variables = scope.locals(type, Kind.VARIABLE);
    if (type == STRING && variables.isEmpty()) {
      return leaf(type);
    }
    boolean local = type == STRING || (!variables.isEmpty() && dice.oneIn(2));
    Twin place = local ? dice.pick(variables).read().code() : storage(type);
    if (dice.oneIn(4)) {
      return assignment(type, place, "", convertibleTo(type));
    }
    if (type == STRING) {
      return assignment(type, place, "+", of(dice.pick(Scalar.ALL)).code());
    }
    if (type == BOOL) {
      String operator = dice.word(local ? "& | ^ && ||" : "& | ^");
      return operator.length() == 1
          ? assignment(type, place, operator, of(type).code())
          : spelledOut(type, place, operator, of(type));
    }
    if (dice.oneIn(3)) {
      Twin step = Twin.of(dice.word("++%s --%s %s++ %s--"), place);
      return Term.compound(type, Level.PREFIX, step);
    }
    String operator = operatorOn(type);
    if (LEVELS.get(operator) == Level.SHIFT) {
      return assignment(type, place, operator, of(narrower(INT)).code());
    }
    if (local && dice.oneIn(2)) {
      List<Scalar> kin = type.isReal() ? Scalar.NUMBERS : Scalar.INTEGERS;
      Scalar other = dice.pick(kin, each -> type.meet(each).isPresent());
      return spelledOut(type, place, operator, of(other).settled());
    }
    return assignment(type, place, operator, convertibleTo(type));
  }

  private static Term assignment(Scalar type, Twin place, String operator, Twin value) {
    return Term.compound(type, Level.ASSIGNMENT, Twin.of("%s %s= %s", place, operator, value));
  }

  /** A compound assignment that C# has only in its long form. */
  private static Term spelledOut(Scalar type, Twin variable, String operator, Term value) {
    Twin forms = new Twin("%1$s %2$s= %3$s", "%1$s = (%4$s)(%1$s %2$s %3$s)");
    return Term.compound(
        type, Level.ASSIGNMENT, forms.fill(variable, operator, value.code(), type.keyword()));
  }

  private Term leaf(Scalar type) {
    List<Local> locals =
        constant ? scope.locals(type, Kind.CONSTANT) : scope.locals(type, Kind.values());
    if (!locals.isEmpty() && !dice.oneIn(3)) {
      return dice.pick(locals).read();
    }
    return constant || type == STRING || dice.oneIn(3)
        ? new Literals(dice).of(type)
        : Term.primary(type, storage(type));
  }

  /** One of the places that {@link Globals} declares. */
  private Twin storage(Scalar type) {
    String name = type.word();
    return switch (dice.below(6)) {
      case 0 -> Twin.of("%sArray[%s]", name, index(dice.pick(Scalar.INTEGERS, t -> t.bits < 64)));
      case 1 -> Twin.of("%sMatrix[%s, %s]", name, index(INT), index(INT));
      case 2 -> Twin.of("%sList[%s]", name, index(INT));
      case 3 -> Twin.of("%sPairs[%s].Item2", name, index(INT));
      default -> Twin.of("%sGlobal", name);
    };
  }

  private Twin index(Scalar type) {
    return depth <= 0
        ? Twin.of("%s", dice.below(2))
        : Twin.of("%s & 1", new Expressions(dice, scope, depth - 1, false).of(type).at(Level.AND));
  }

  private Term conditional(Scalar type) {
    // A char and a uint16 convert to each other in LaborasLang alone.
    Term narrow = of(type == Scalar.UINT16 ? type : narrower(type)).settled();
    Term wide = of(type);
    boolean swap = dice.oneIn(2);
    Twin condition = of(BOOL).above(Level.CONDITIONAL);
    Twin first = (swap ? wide : narrow).code();
    Twin second = (swap ? narrow : wide).at(Level.CONDITIONAL);
    return Term.compound(
        type, Level.CONDITIONAL, Twin.of("%s ? %s : %s", condition, first, second));
  }

  private Term cast(Scalar type) {
    Scalar source = dice.pick(Scalar.NUMBERS);
    if (!source.isReal() || type.isReal()) {
      return of(source).castTo(type);
    }
    if (constant) {
      return new Literals(dice).realWithin(type).castTo(type);
    }
    Twin clamped = Twin.of("Clamp(%s, %s.0, %s.0)", of(source).code(), type.min(), type.max());
    return Term.primary(DOUBLE, clamped).castTo(source).castTo(type);
  }

  private Term call(Scalar type) {
    List<Callee> callees = scope.functions().stream().filter(f -> f.result() == type).toList();
    if (callees.isEmpty()) {
      return leaf(type);
    }
    Callee callee = dice.pick(callees);
    List<Twin> arguments = callee.parameters().stream().map(this::convertibleTo).toList();
    return Term.primary(type, Twin.of("%s(%s)", callee.name(), Twin.join(", ", arguments)));
  }

  /** A value that passes through a box or a closure. */
  private Term indirect(Scalar type) {
    if (dice.oneIn(2)) {
      Twin boxed = Twin.of("(%s)(object)%s", type.keyword(), of(type).at(Level.PREFIX));
      return Term.compound(type, Level.PREFIX, boxed);
    }
    Twin result = new Expressions(dice, scope.captured(), depth, false).convertibleTo(type);
    Twin forms = new Twin("%s() { return %s; }()", "new Func<%s>(() => %s)()");
    return Term.primary(type, forms.fill(type.keyword(), result));
  }

  private Term operation(Scalar type) {
    if (type == BOOL) {
      return test();
    }
    if (type == STRING) {
      Term other = of(dice.pick(Scalar.ALL));
      return dice.oneIn(2) ? infix(type, of(type), "+", other) : infix(type, other, "+", of(type));
    }
    if (type.promoted() != type) {
      return operation(type.promoted()).castTo(type);
    }
    if (dice.oneIn(6)) {
      boolean negate = type.isReal() || (type.min().signum() < 0 && dice.oneIn(2));
      Scalar operand = negate && type == LONG && dice.oneIn(3) ? UINT : promotedTo(type);
      return prefix(type, negate ? "- " : "~", of(operand).settled());
    }
    String operator = operatorOn(type);
    return LEVELS.get(operator) == Level.SHIFT
        ? infix(type, of(promotedTo(type)), operator, of(narrower(INT)))
        : arithmetic(type, type, operator);
  }

  private Term test() {
    return switch (dice.below(8)) {
      case 0 -> prefix(BOOL, "!", of(BOOL));
      case 1 -> infix(BOOL, of(STRING), dice.word("== !="), of(STRING));
      case 2, 3, 4 -> infix(BOOL, of(BOOL), dice.word("&& && || || & | ^ == !="), of(BOOL));
      default -> arithmetic(BOOL, dice.pick(Scalar.ARITHMETIC), dice.word("< <= > >= == !="));
    };
  }

  /** Applies an operator to two numbers that meet at the type {@code common}. */
  private Term arithmetic(Scalar result, Scalar common, String operator) {
    Term one;
    Term other;
    if (common.isInteger() && dice.oneIn(4)) {
      one = of(common).settled();
      other = new Literals(dice).within(common).retyped(common);
    } else {
      Scalar first = narrower(common);
      Scalar second = dice.pick(Scalar.NUMBERS, t -> first.meet(t).equals(Optional.of(common)));
      boolean related = first.convertsTo(second) || second.convertsTo(first);
      one = related ? of(first) : of(first).settled();
      other = related ? of(second) : of(second).settled();
    }
    return dice.oneIn(2)
        ? infix(result, one, operator, other)
        : infix(result, other, operator, one);
  }

  private String operatorOn(Scalar type) {
    return dice.word(type.isReal() ? "+ - * / %" : "+ + - - * * / % & | ^ << >>");
  }

  private Scalar narrower(Scalar type) {
    return dice.oneIn(2) ? type : dice.pick(Scalar.ALL, each -> each.convertsTo(type));
  }

  private Scalar promotedTo(Scalar type) {
    return dice.pick(Scalar.NUMBERS, each -> each.promoted() == type);
  }

  private static Term prefix(Scalar type, String operator, Term operand) {
    return Term.compound(type, Level.PREFIX, Twin.of("%s%s", operator, operand.at(Level.PREFIX)));
  }

  private static Term infix(Scalar type, Term left, String operator, Term right) {
    Level level = LEVELS.get(operator);
    // After a '<', mcs may take a parenthesis for the start of a tuple type.
    Twin forms = new Twin("%s %s %s", operator.equals("<") ? "%s %s unchecked(%s)" : "%s %s %s");
    return Term.compound(type, level, forms.fill(left.at(level), operator, right.above(level)));
  }
}
