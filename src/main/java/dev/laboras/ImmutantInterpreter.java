package dev.laboras;

import dev.laboras.internal.lang.immutant.Immutant;
import dev.laboras.internal.lang.immutant.runtime.Interpreter;
import dev.laboras.internal.lang.immutant.syntax.Statement.Block;
import dev.laboras.internal.work.Workers;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.SourceFile;
import java.io.Reader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Runs Immutant inside this JVM.
 *
 * <pre>{@code
 * StringWriter output = new StringWriter();
 * ImmutantInterpreter immutant = new ImmutantInterpreter(Reader.nullReader(), output);
 * List<Diagnostic> errors = immutant.run(SourceFile.of("sum.imut", "print(1 + 2);"));
 * }</pre>
 *
 * <p>Globals last from one run to the next, also after an error. Interrupting the calling thread
 * stops a running program with {@code RUNTIME_ERR-15} and leaves the thread's interrupt status set.
 * An instance is for one thread at a time; instances share nothing.
 */
public final class ImmutantInterpreter {
  private final Interpreter interpreter;

  /**
   * Creates an interpreter with no variables. It closes neither stream.
   *
   * @param input what {@code input()} reads, never past the line that it returns
   * @param output what {@code print()} writes to; flushed before each read and after each run
   */
  public ImmutantInterpreter(Reader input, Writer output) {
    interpreter = new Interpreter(Objects.requireNonNull(input), Objects.requireNonNull(output));
  }

  /**
   * Runs a program.
   *
   * @return nothing if it ran to its end; or all its syntax errors, and then none of it ran; or the
   *     error that stopped it
   */
  public List<Diagnostic> run(SourceFile program) {
    return Workers.call(() -> run(program, false));
  }

  /**
   * Runs what a user typed at a prompt. This is {@link #run}, except that the values of expressions
   * are printed and the last semicolon may be left out.
   */
  public List<Diagnostic> enter(SourceFile entry) {
    return Workers.call(() -> run(entry, true));
  }

  /**
   * Returns whether a prompt should {@link #enter} these lines, and not gather another. It gathers
   * while a block is open. An unfinished statement, or an {@code if} that an {@code else} could
   * follow, also waits, until the last line is empty.
   *
   * @param lines the lines typed so far, with line feeds between them and none at the end
   */
  public static boolean isComplete(String lines) {
    return Workers.call(() -> Immutant.isComplete(lines));
  }

  private List<Diagnostic> run(SourceFile source, boolean interactive) {
    List<Diagnostic> errors = new ArrayList<>();
    Block program =
        interactive ? Immutant.parseEntry(source, errors) : Immutant.parse(source, errors);
    if (errors.isEmpty()) {
      interpreter.run(program, interactive, errors);
    }
    return Report.of(errors, List.of());
  }
}
