package dev.laboras.macro.internal.t;

import dev.laboras.macro.internal.MacroMessage;
import dev.laboras.macro.internal.syntax.Definition;
import dev.laboras.source.DiagnosticException;
import dev.laboras.source.Span;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A function of T. It exists from its signature on, so bodies can call it before it has its own.
 */
public final class Function {
  /** Finds the function that a name means. */
  public interface Lookup {
    @Nullable Function function(String name);
  }

  /** A function as a value, with the arguments that it has had so far. */
  final class Partial {
    private final Object[] arguments;

    private Partial(Object[] arguments) {
      this.arguments = arguments;
    }

    Object apply(Object argument, Budget budget) {
      Object[] more = Arrays.copyOf(arguments, arguments.length + 1);
      more[arguments.length] = argument;
      return call(more, budget);
    }
  }

  private final String name;
  private final Span declared;

  /** Null if the signature had an error. */
  private final @Nullable Type type;

  private @Nullable Span defined;

  /** Null until the function is defined, and if that had an error. */
  private @Nullable Code body;

  private int arity;
  private int slotCount;

  public Function(String name, Span declared, @Nullable Type type) {
    this.name = name;
    this.declared = declared;
    this.type = type;
  }

  public Span declared() {
    return declared;
  }

  /**
   * Checks and sets the body.
   *
   * @throws DiagnosticException if it is wrong, or not the first
   * @throws Failure if it rests on a definition that has had its error
   */
  public void define(Definition.Function definition, Lookup functions) {
    Span place = definition.name().span();
    if (defined != null) {
      throw new DiagnosticException(
          MacroMessage.DECLARED_TWICE
              .at(place, name, "definition")
              .withNote(defined, "the first is here"));
    }
    defined = place;
    Checker checker = new Checker(functions, null);
    body = checker.body(definition, type());
    arity = definition.parameters().size();
    slotCount = checker.slotCount();
  }

  /** Notes a definition that could not be read; uses then fail with no error of their own. */
  public void damage(Span definition) {
    if (defined == null) {
      defined = definition;
    }
  }

  Type type() {
    if (type == null) {
      throw new Failure(null);
    }
    return type;
  }

  /** Returns the result or, while arguments are missing, a {@link Partial}. */
  Object call(Object[] arguments, Budget budget) {
    if (body == null) {
      throw new Failure(defined == null ? MacroMessage.NO_BODY.at(null, name) : null);
    }
    return arguments.length < arity
        ? new Partial(arguments)
        : new Frame(Arrays.copyOf(arguments, slotCount), Map.of(), budget).value(body);
  }
}
