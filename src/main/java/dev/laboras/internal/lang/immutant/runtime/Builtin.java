package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.source.Span;

/** The functions that every program starts with. */
enum Builtin implements Callable {
  // Printing changes nothing that a program can read, so pure functions may do it.
  PRINT("print", true, 1, 1),
  INPUT("input", false, 0, 1),
  TIME("time", false, 0, 0),
  TO_STRING("toString", true, 1, 1),
  TO_NUMBER("toNumber", true, 1, 1),
  TO_BOOLEAN("toBoolean", true, 1, 1),
  TYPE_OF("typeof", true, 1, 1);

  private final String spelling;
  private final boolean pure;
  private final int fewestArguments;
  private final int mostArguments;

  Builtin(String spelling, boolean pure, int fewestArguments, int mostArguments) {
    this.spelling = spelling;
    this.pure = pure;
    this.fewestArguments = fewestArguments;
    this.mostArguments = mostArguments;
  }

  Object apply(Machine machine, int frame, Node[] arguments, Span call) {
    Object argument = arguments.length == 0 ? "" : arguments[0].value(machine, frame);
    return switch (this) {
      case PRINT -> {
        machine.console.write(Values.toText(argument) + "\n", call);
        yield Values.NULL;
      }
      case INPUT -> {
        if (!(argument instanceof String prompt)) {
          throw arguments[0].wrongType("string", argument);
        }
        machine.console.write(prompt, call);
        yield machine.console.readLine(call);
      }
      case TIME -> (double) System.currentTimeMillis();
      case TO_STRING -> Values.toText(argument);
      case TO_NUMBER -> Values.toNumber(argument, call);
      case TO_BOOLEAN -> Values.toBoolean(argument);
      case TYPE_OF -> Values.typeOf(argument);
    };
  }

  @Override
  public String spelling() {
    return spelling;
  }

  @Override
  public boolean isPure() {
    return pure;
  }

  @Override
  public boolean takes(int argumentCount) {
    return fewestArguments <= argumentCount && argumentCount <= mostArguments;
  }

  @Override
  public String arity() {
    return (fewestArguments < mostArguments ? "at most " : "") + mostArguments;
  }
}
