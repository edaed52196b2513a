package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.internal.lang.immutant.syntax.Statement;

/**
 * A function of the program, with the outer variables that it uses. Its frame holds the parameters,
 * then those variables, then its own.
 */
final class Closure implements Callable {
  final boolean pure;
  final int frameSize;
  final Node body;
  final Cell[] captured;

  /** The commonest kind of function, whose calls need no loop to fill the frame. */
  final boolean takesOneValue;

  private final String name;
  private final int parameterCount;

  Closure(Statement.Function syntax, int frameSize, Node body, Cell[] captured) {
    this.name = syntax.name().text();
    this.pure = syntax.pure();
    this.parameterCount = syntax.parameters().size();
    this.frameSize = frameSize;
    this.body = body;
    this.captured = captured;
    takesOneValue = pure && parameterCount == 1 && captured.length == 0;
  }

  @Override
  public String spelling() {
    return name;
  }

  @Override
  public boolean isPure() {
    return pure;
  }

  @Override
  public boolean takes(int argumentCount) {
    return argumentCount == parameterCount;
  }

  @Override
  public String arity() {
    return Integer.toString(parameterCount);
  }
}
