package dev.laboras.internal.lang.immutant;

import dev.laboras.grammar.Grammar;
import dev.laboras.grammar.ParseResult;
import dev.laboras.grammar.Tokens;
import dev.laboras.internal.lang.immutant.syntax.ImmutantError;
import dev.laboras.internal.lang.immutant.syntax.ImmutantGrammar;
import dev.laboras.internal.lang.immutant.syntax.ImmutantToken;
import dev.laboras.internal.lang.immutant.syntax.Statement;
import dev.laboras.internal.lang.immutant.syntax.Statement.Block;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.SourceFile;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses Immutant, from a file or from a prompt. */
public final class Immutant {
  private static final Grammar<ImmutantGrammar, Block> GRAMMAR =
      Grammar.of(ImmutantGrammar.class, Block.class);

  private Immutant() {}

  public static Grammar<ImmutantGrammar, Block> grammar() {
    return GRAMMAR;
  }

  /** Returns the tree, which may run only if nothing was added to {@code errors}. */
  public static Block parse(SourceFile source, List<Diagnostic> errors) {
    ParseResult<Block> result = GRAMMAR.parse(source, new ImmutantGrammar());
    errors.addAll(result.diagnostics());
    return result.value() != null ? result.value() : new Block(new Span(source, 0, 0), List.of());
  }

  /** Parses as {@link #parse} does, but supplies the last semicolon. */
  public static Block parseEntry(SourceFile source, List<Diagnostic> errors) {
    List<Diagnostic> found = new ArrayList<>();
    Block entry = parse(source, found);
    // The parser does without a missing semicolon, so the tree is whole.
    boolean forgiven =
        found.size() == 1
            && found.get(0).code() == ImmutantError.MISSING_SEMICOLON
            && isAtEnd(found.get(0), tokenize(source));
    if (!forgiven) {
      errors.addAll(found);
    }
    return entry;
  }

  /** Returns whether a prompt has gathered enough lines to run them. */
  public static boolean isComplete(String lines) {
    SourceFile source = SourceFile.of("", lines);
    Tokens tokens = tokenize(source);
    if (hasOpenBlock(tokens) || endsInComment(tokens)) {
      return false;
    } else if (lines.substring(lines.lastIndexOf('\n') + 1).isBlank()) {
      return true;
    }
    List<Diagnostic> errors = new ArrayList<>();
    List<Statement> statements = parseEntry(source, errors).statements();
    if (!errors.isEmpty()) {
      return !isAtEnd(errors.get(0), tokens);
    }
    return statements.isEmpty() || !admitsElse(statements.get(statements.size() - 1));
  }

  private static Tokens tokenize(SourceFile source) {
    return GRAMMAR.tokenize(new Span(source, 0, source.text().length()));
  }

  private static boolean hasOpenBlock(Tokens tokens) {
    int open = 0;
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.is(i, ImmutantToken.LEFT_BRACE)) {
        open++;
      } else if (tokens.is(i, ImmutantToken.RIGHT_BRACE)) {
        open--;
      }
    }
    return open > 0;
  }

  /** A comment that is closed leaves no token. */
  private static boolean endsInComment(Tokens tokens) {
    return tokens.get(tokens.size() - 1).text().startsWith("/*");
  }

  /** Whether the error is only that the text ends too soon. */
  private static boolean isAtEnd(Diagnostic error, Tokens tokens) {
    Span place = error.span();
    return place != null && place.start() >= tokens.get(tokens.size() - 1).span().end();
  }

  private static boolean admitsElse(@Nullable Statement last) {
    if (last instanceof Statement.If branch) {
      return branch.otherwise() == null || admitsElse(branch.otherwise());
    } else if (last instanceof Statement.While loop) {
      return admitsElse(loop.body());
    }
    // A body with no braces is as long as its one statement.
    return last instanceof Block body
        && body.statements().size() == 1
        && body.statements().get(0).span().end() == body.span().end()
        && admitsElse(body.statements().get(0));
  }
}
