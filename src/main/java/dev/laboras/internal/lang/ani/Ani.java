package dev.laboras.internal.lang.ani;

import dev.laboras.grammar.Grammar;
import dev.laboras.grammar.ParseResult;
import dev.laboras.internal.bound.BoundProgram;
import dev.laboras.internal.bound.Function;
import dev.laboras.internal.bound.Unit;
import dev.laboras.internal.lang.ani.Tree.Block;
import dev.laboras.internal.types.TypeSystem;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** AniLang's passes, from text to the bound tree. */
public final class Ani {
  private static final Grammar<AniGrammar, Block> GRAMMAR =
      Grammar.of(AniGrammar.class, Block.class);

  private Ani() {}

  public static Grammar<AniGrammar, Block> grammar() {
    return GRAMMAR;
  }

  /** Returns the tree, with an empty block for each statement that could not be parsed. */
  public static Block parse(SourceFile source, List<Diagnostic> errors) {
    ParseResult<Block> result = GRAMMAR.parse(source, new AniGrammar());
    errors.addAll(result.diagnostics());
    return result.value() != null ? result.value() : new Block(new Span(source, 0, 0), List.of());
  }

  /**
   * Fills {@code unit} with a program, or returns null if it has errors.
   *
   * @param errors holds the syntax errors, and receives those of names and types
   */
  public static @Nullable BoundProgram bind(
      Block program, Unit unit, TypeSystem types, List<Diagnostic> errors) {
    List<Diagnostic> found = new ArrayList<>();
    Library library = new Library(types);
    Symbols symbols = new Symbols(unit);
    Resolver names = new Resolver(program, found);
    Context context = new Context(library, symbols, new Printer(library, symbols), names, found);
    Function main = StatementBinder.bindProgram(context, program);
    if (!errors.isEmpty()) {
      Aftermath aftermath = new Aftermath(program.span(), errors);
      found.removeIf(error -> !aftermath.isIndependent(error));
    }
    errors.addAll(found);
    return errors.isEmpty() ? new BoundProgram(List.of(unit), main) : null;
  }
}
