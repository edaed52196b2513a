package dev.laboras.internal.emit.symbols;

import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ParameterDefinition;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.member.Method;
import dev.laboras.internal.bound.Function;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A method that holds a function's code, and what that code turned out to do with calls. */
public final class Routine {
  private final Function function;
  private final MethodDefinition method;
  private final @Nullable ClosureClass closure;
  private final Set<Method> callsOut = new HashSet<>();
  private List<Method> tailCallees = List.of();
  private volatile boolean escapes;

  Routine(Function function, MethodDefinition method, @Nullable ClosureClass closure) {
    this.function = function;
    this.method = method;
    this.closure = closure;
    if (!function.parameters().isEmpty()) {
      nameParameters(method);
    }
  }

  /** Gives the parameters of a method that stands for this one their names from the source. */
  public void nameParameters(MethodDefinition target) {
    List<ParameterDefinition> parameters = target.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      parameters.get(i).setName(function.parameterVariables().get(i).name());
    }
  }

  public Function function() {
    return function;
  }

  public MethodDefinition method() {
    return method;
  }

  /** The class whose {@code Invoke} this is, or null for a static method. */
  public @Nullable ClosureClass closure() {
    return closure;
  }

  public void setCode(MethodBody body, List<Method> tailCallees) {
    method.setBody(body);
    this.tailCallees = tailCallees;
  }

  /** The methods that the code calls in tail position. */
  public List<Method> tailCallees() {
    return tailCallees;
  }

  /**
   * Notes a call that leaves the program but may come back, and whose result has this one's type.
   */
  public void noteCallOut(Method callee) {
    callsOut.add(callee);
  }

  public boolean callsOut(Method callee) {
    return callsOut.contains(callee);
  }

  /** Notes that there is a delegate for the method. Any thread may. */
  public void noteEscape() {
    escapes = true;
  }

  public boolean escapes() {
    return escapes;
  }
}
