package dev.laboras.internal.bound;

import static java.util.Objects.requireNonNull;

import dev.laboras.internal.types.Callable;
import dev.laboras.internal.types.Type;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A static method of a unit, or the code of a {@link BoundExpression.Closure}. It exists before its
 * body does, so that bodies can call it.
 */
public final class Function implements Callable {
  private final Unit unit;
  private final String name;
  private final Access access;
  private final Span span;
  private final Type result;
  private final List<Type> parameterTypes = new ArrayList<>();
  private final List<Variable> parameterVariables = new ArrayList<>();
  private final List<Variable> captures = new ArrayList<>();
  private int localCount;
  private @Nullable BoundStatement body;

  /** For a closure, the name is only a hint for stack traces, and the access has no meaning. */
  public Function(Unit unit, String name, Access access, Span span, Type result) {
    this.unit = unit;
    this.name = name;
    this.access = access;
    this.span = span;
    this.result = result;
  }

  public Unit unit() {
    return unit;
  }

  public String name() {
    return name;
  }

  public Access access() {
    return access;
  }

  /** Where to report a problem with the function as a whole. */
  public Span span() {
    return span;
  }

  @Override
  public Type result() {
    return result;
  }

  @Override
  public List<Type> parameters() {
    return parameterTypes;
  }

  public List<Variable> parameterVariables() {
    return parameterVariables;
  }

  public List<Variable> captures() {
    return captures;
  }

  /** How many locals there are, temporaries included. */
  public int localCount() {
    return localCount;
  }

  /** The code. Only that of a void function may run off its end. */
  public BoundStatement body() {
    return requireNonNull(body, name);
  }

  public Variable addParameter(String name, Type type) {
    Variable parameter = new Variable(Variable.Kind.PARAMETER, parameterTypes.size(), name, type);
    parameterTypes.add(type);
    parameterVariables.add(parameter);
    return parameter;
  }

  public Variable addCapture(String name, Type type) {
    Variable capture = new Variable(Variable.Kind.CAPTURE, captures.size(), name, type);
    captures.add(capture);
    return capture;
  }

  public Variable addLocal(String name, Type type) {
    return new Variable(Variable.Kind.LOCAL, localCount++, name, type);
  }

  public Variable addTemporary(Type type) {
    return new Variable(Variable.Kind.TEMPORARY, localCount++, "", type);
  }

  /** Returns a function of the same unit that takes over this one's locals, to hold its code. */
  public Function successor(String name, Access access, Type result) {
    Function successor = new Function(unit, name, access, span, result);
    successor.localCount = localCount;
    return successor;
  }

  public void setBody(BoundStatement body) {
    this.body = body;
  }
}
