package dev.laboras.internal.lang.immutant.runtime;

import dev.laboras.internal.lang.immutant.syntax.Expression;
import dev.laboras.internal.lang.immutant.syntax.ImmutantError;
import dev.laboras.internal.lang.immutant.syntax.Statement;
import dev.laboras.internal.lang.immutant.syntax.Statement.Block;
import dev.laboras.source.Diagnostic;
import java.io.Reader;
import java.io.Writer;
import java.util.List;

/** Runs programs one after another, with the same globals. It needs a worker's deep stack. */
public final class Interpreter {
  private final Globals globals = new Globals();
  private final Console console;

  public Interpreter(Reader input, Writer output) {
    console = new Console(input, output);
  }

  /**
   * Runs a program, and adds the error that stops it, if any, to {@code diagnostics}.
   *
   * @param echo whether to print the value of each expression that stands at the top level
   */
  public void run(Block program, boolean echo, List<Diagnostic> diagnostics) {
    try {
      try {
        execute(program, echo);
      } finally {
        console.flush(program.span());
      }
    } catch (Failure failure) {
      diagnostics.add(failure.diagnostic());
    }
  }

  private void execute(Block program, boolean echo) {
    Translator translator = new Translator(new Resolver(program, globals.declaredNames()), globals);
    Machine machine = new Machine(console);
    for (Statement statement : program.statements()) {
      Node node = translator.statement(statement);
      machine.reserve(translator.frameSize(), statement.span());
      Object value = evaluate(node, machine);
      if (machine.returning) {
        return;
      } else if (echo && value != Values.NULL && isQuery(statement)) {
        console.write(Values.toText(value) + "\n", statement.span());
      }
    }
  }

  private static Object evaluate(Node node, Machine machine) {
    try {
      return node.value(machine, 0);
    } catch (OutOfMemoryError e) {
      // A string that doubles in a loop gets here in a second, and leaves the heap usable.
      throw new Failure(ImmutantError.OUT_OF_MEMORY.at(node.span));
    }
  }

  private static boolean isQuery(Statement statement) {
    return statement instanceof Statement.Evaluate evaluate
        && !(evaluate.expression() instanceof Expression.Assignment);
  }
}
