package dev.laboras.internal.lang.laboras.bind.scope;

import dev.laboras.internal.bound.Access;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.lang.laboras.syntax.Expression;
import dev.laboras.internal.lang.laboras.syntax.Parameter;
import dev.laboras.internal.types.Type;
import dev.laboras.source.Span;
import org.jspecify.annotations.Nullable;

/** Reads the part of a function literal before its body. */
public final class Headers {
  private Headers() {}

  /** The function literal that an expression is, parentheses aside. */
  public static Expression.@Nullable Function literalIn(@Nullable Expression syntax) {
    return syntax != null && Parentheses.strip(syntax) instanceof Expression.Function literal
        ? literal
        : null;
  }

  /** Returns a function with the literal's signature and no body yet. */
  public static Function declare(
      FileScope file, String name, Access access, Span span, Expression.Function literal) {
    Function function =
        new Function(file.unit(), name, access, span, file.typeBinder().bind(literal.result()));
    for (Parameter parameter : literal.parameters()) {
      function.addParameter(parameter.name(), file.typeBinder().bindParameter(parameter.type()));
    }
    return function;
  }

  public static Type typeOf(FileScope file, Function function) {
    return file.typeBinder().functionOfTypes(function.result(), function.parameters());
  }
}
