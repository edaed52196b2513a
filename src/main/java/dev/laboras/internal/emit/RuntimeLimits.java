package dev.laboras.internal.emit;

import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.Unit;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the format could hold but a runtime would refuse to load. */
final class RuntimeLimits {
  /** .NET passes at most 64 KB of arguments. */
  private static final int MOST_ARGUMENTS = 8_000;

  /** .NET numbers the methods and the fields of a class in 16 bits, and keeps some for itself. */
  private static final int MOST_MEMBERS = 65_000;

  private RuntimeLimits() {}

  /** Returns whether the function can be called and, if it is a closure, made. */
  static boolean check(Function function, List<Diagnostic> errors) {
    int parameters = function.parameters().size();
    int most = Math.max(parameters, function.captures().size());
    if (most > MOST_ARGUMENTS) {
      errors.add(
          EmitMessage.TOO_MANY_ARGUMENTS
              .at(function.span(), most == parameters ? "takes" : "captures", most, MOST_ARGUMENTS)
              .withHelp("put the values in an array"));
    }
    return most <= MOST_ARGUMENTS;
  }

  static void checkForDotNet(Unit unit, List<Diagnostic> errors) {
    List<Function> functions = unit.functions();
    if (functions.size() > MOST_MEMBERS) {
      errors.add(tooMany(unit, functions.size(), "functions", functions.get(MOST_MEMBERS).span()));
    }
    if (unit.globals().size() > MOST_MEMBERS) {
      errors.add(tooMany(unit, unit.globals().size(), "globals", null));
    }
  }

  private static Diagnostic tooMany(Unit unit, int count, String what, @Nullable Span span) {
    return EmitMessage.TOO_MANY_MEMBERS
        .at(span, unit, count, what, MOST_MEMBERS)
        .withHelp("split the file");
  }
}
