package dev.laboras.grammar.internal.engine;

import dev.laboras.grammar.internal.lexer.Vocabulary;
import dev.laboras.grammar.internal.model.Definition;
import dev.laboras.grammar.internal.model.Model;
import org.jparsec.error.ParserException;
import org.jspecify.annotations.Nullable;

/**
 * The combinators of a grammar, and the frame that they are working on.
 *
 * <p>jparsec reads a sequence of characters here, each of which is the kind of one token. That
 * takes no object for a token, and lets a parse start or resume anywhere in constant time.
 */
final class Engine {
  final Definition definition;
  final Model model;
  final Vocabulary vocabulary;
  final Moves moves = new Moves(this);

  @SuppressWarnings("NullAway.Init") // Set for as long as a combinator runs.
  Frame frame;

  private final ParserCompiler direct;
  private @Nullable ParserCompiler remembering;
  private @Nullable ParserCompiler expanding;

  Engine(Definition definition, Vocabulary vocabulary) {
    this.definition = definition;
    this.model = definition.model();
    this.vocabulary = vocabulary;
    this.direct = new ParserCompiler(this, ParserCompiler.Mode.DIRECT);
  }

  /** Returns the combinators for text that is being read again. */
  ParserCompiler remembering() {
    if (remembering == null) {
      remembering = new ParserCompiler(this, ParserCompiler.Mode.REMEMBERING);
    }
    return remembering;
  }

  private ParserCompiler expanding() {
    if (expanding == null) {
      expanding = new ParserCompiler(this, ParserCompiler.Mode.EXPANDING);
    }
    return expanding;
  }

  /**
   * Matches {@code rule} where {@code start} begins; this may happen in the midst of another match.
   */
  Outcome run(int rule, Frame start) {
    Frame outer = frame;
    frame = start;
    try {
      ParserCompiler compiler = start.input.isExpanding ? expanding() : direct;
      return (Outcome) compiler.entry(rule).parse(start)[0];
    } catch (ParserException e) {
      // An entry never fails, so jparsec has only wrapped what a method threw.
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      frame = outer;
    }
  }
}
