package dev.laboras.macro;

import dev.laboras.grammar.Expander;
import dev.laboras.grammar.Tokens;
import dev.laboras.macro.internal.expansion.Engine;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.SourceFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The macros of one file: pass a new one to each parse, and ask it afterwards what they did.
 *
 * <pre>{@code
 * Macros macros = new Macros(host, file);
 * ParseResult<Tree> result = grammar.parse(whole, rules, macros);
 * List<Diagnostic> errors = macros.explain(check(result));
 * }</pre>
 */
public final class Macros implements Expander {
  private final Engine engine;

  /** Creates the macros of {@code file}, which has defined none yet. */
  public Macros(MacroHost host, SourceFile file) {
    engine = new Engine(host, file);
  }

  @Override
  public boolean appliesTo(Tokens tokens) {
    return engine.start(tokens);
  }

  /** Returns whether rules for an open rule are in force, or a definition may stand there. */
  @Override
  public boolean expands(String rule) {
    return engine.expands(rule);
  }

  @Override
  public @Nullable Match expand(String rule, Site site) {
    return engine.expand(rule, site);
  }

  @Override
  public void enterScope() {
    engine.enterScope();
  }

  @Override
  public void exitScope() {
    engine.exitScope();
  }

  /**
   * Returns the diagnostics of the parse or of any later phase, as users should see them. Those in
   * an expansion get a note on its rule, and errors where a rule nearly matched a note on what it
   * lacked. Those that only follow from a rule that could not be read are left out.
   */
  public List<Diagnostic> explain(List<Diagnostic> diagnostics) {
    return engine.explain(diagnostics);
  }

  /**
   * Returns the text of the file without definitions, and with each use replaced by its expansion.
   * All else stays as it was written.
   *
   * @param tree the result of a parse with no errors, made of records and lists
   */
  public String rewrite(Object tree) {
    return engine.rewrite(tree);
  }
}
