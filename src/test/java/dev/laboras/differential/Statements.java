package dev.laboras.differential;

import static dev.laboras.differential.Scalar.BOOL;
import static dev.laboras.differential.Scalar.INT;

import dev.laboras.differential.Scope.Kind;
import dev.laboras.differential.Scope.Local;
import java.util.ArrayList;
import java.util.List;

/** Writes the random statements of one function. They show what they compute, and always end. */
final class Statements {
  private static final int EXPRESSION_DEPTH = 4;

  private final Dice dice;
  private final Scalar result;
  private int names;
  private int expressions;

  Statements(Dice dice, Scalar result) {
    this.dice = dice;
    this.result = result;
  }

  /** Returns how many whole expressions, each a tree of operators, have been written. */
  int expressionCount() {
    return expressions;
  }

  Twin body(Scope scope, int nesting) {
    return Twin.of("%s\n%s", block(scope, nesting, false), leave(scope));
  }

  /** Declares some locals, works on them, and shows what they have become. */
  private Twin block(Scope outer, int nesting, boolean inLoop) {
    List<Twin> lines = new ArrayList<>();
    List<Twin> ending = new ArrayList<>();
    Scope scope = outer;
    for (int i = dice.below(2 + 2 * nesting); i > 0; i--) {
      Local local = local(dice.pick(Scalar.ALL), dice.oneIn(5) ? Kind.CONSTANT : Kind.VARIABLE);
      lines.add(declaration(local, scope));
      ending.add(Twin.of("Show(%s);", local.name()));
      scope = scope.with(local);
    }
    for (int i = dice.below(2 + 2 * nesting); i >= 0; i--) {
      lines.add(statement(scope, nesting, inLoop));
    }
    lines.addAll(ending);
    return Twin.of("{\n%s\n}", Twin.join("\n", lines));
  }

  private Twin declaration(Local local, Scope scope) {
    Twin type = local.type().keyword();
    if (local.kind() == Kind.CONSTANT) {
      Twin value = expressions(scope, true).convertibleTo(local.type());
      return new Twin("const %s %s = %s;", "%s %s = %s;").fill(type, local.name(), value);
    }
    return switch (dice.below(6)) {
      case 0 -> new Twin("%s %s;", "%1$s %2$s = default(%1$s);").fill(type, local.name());
      case 1 ->
          new Twin("auto %s = %s;", "var %s = %s;").fill(local.name(), value(scope, local.type()));
      default ->
          Twin.of(
              "%s %s = %s;", type, local.name(), expressions(scope).convertibleTo(local.type()));
    };
  }

  private Twin statement(Scope scope, int nesting, boolean inLoop) {
    Scalar type = dice.pick(Scalar.ALL);
    return switch (dice.below(nesting > 0 ? 14 : 9)) {
      case 0 -> Twin.of("Show(%s);", expressions(scope, true).of(type).code());
      case 1, 2, 3 -> discarded(expressions(scope).effect(dice.pick(Scalar.PRIMITIVES)));
      case 4 -> Twin.of("if (%s) %s", value(scope, BOOL), jump(scope, inLoop));
      case 9, 10 -> branch(scope, nesting - 1, inLoop);
      case 11, 12 -> loop(scope, nesting - 1);
      case 13 -> guarded(scope, nesting - 1, inLoop);
      default -> Twin.of("Show(%s);", value(scope, type));
    };
  }

  /** C# takes no parentheses around a statement. */
  private static Twin discarded(Term effect) {
    String csharp = effect.code().csharp();
    return Twin.of(
        "%s;", new Twin(effect.code().laboras(), csharp.substring(1, csharp.length() - 1)));
  }

  private Twin jump(Scope scope, boolean inLoop) {
    if (inLoop) {
      return Twin.of(dice.word("break; continue;"));
    }
    return dice.oneIn(4) ? leave(scope) : Twin.of("Show(\"taken\");");
  }

  private Twin leave(Scope scope) {
    return Twin.of("return %s;", expressions(scope).convertibleTo(result));
  }

  private Twin branch(Scope scope, int nesting, boolean inLoop) {
    Twin then = Twin.of("if (%s)\n%s", value(scope, BOOL), block(scope, nesting, inLoop));
    return dice.oneIn(2) ? then : Twin.of("%s\nelse\n%s", then, block(scope, nesting, inLoop));
  }

  private Twin guarded(Scope scope, int nesting, boolean inLoop) {
    return Twin.of(
        "try\n%s\ncatch (ArithmeticException)\n%s\nfinally { Show(%s); }",
        block(scope, nesting, inLoop),
        block(scope, 0, inLoop),
        value(scope, dice.pick(Scalar.ALL)));
  }

  private Twin loop(Scope scope, int nesting) {
    int form = dice.below(3);
    Scalar type = dice.pick(form == 0 ? Scalar.ALL : Scalar.NUMBERS);
    Local variable = local(type, Kind.READ_ONLY);
    Twin body = block(scope.with(variable), nesting, true);
    if (form == 0) {
      Twin items = Twin.join(", ", dice.some(3, () -> expressions(scope).convertibleTo(type)));
      return new Twin(
              "for (%1$s %2$s in %1$s[] {%3$s})\n%4$s",
              "foreach (%1$s %2$s in new %1$s[] {%3$s})\n%4$s")
          .fill(type.keyword(), variable.name(), items, body);
    }
    return Twin.of(
        form == 1
            ? "for (%1$s %2$s = (%1$s)0; %2$s < 3; %2$s++)\n%3$s"
            : "%1$s %2$s = (%1$s)((%4$s) & 3);\nwhile (%2$s-- > 0)\n%3$s",
        type.keyword(),
        variable.name(),
        body,
        value(scope, INT));
  }

  private Local local(Scalar type, Kind kind) {
    return new Local("v" + names++, type, kind);
  }

  private Twin value(Scope scope, Scalar type) {
    return expressions(scope).of(type).code();
  }

  private Expressions expressions(Scope scope) {
    return expressions(scope, false);
  }

  private Expressions expressions(Scope scope, boolean constant) {
    expressions++;
    return new Expressions(dice, scope, 1 + dice.below(EXPRESSION_DEPTH), constant);
  }
}
