package dev.laboras.grammar.internal.engine;

import dev.laboras.grammar.Expander;
import dev.laboras.grammar.Grammar;
import dev.laboras.grammar.ParseResult;
import dev.laboras.grammar.Reporter;
import dev.laboras.grammar.Token;
import dev.laboras.grammar.internal.lexer.BlockRepair;
import dev.laboras.grammar.internal.lexer.Brackets;
import dev.laboras.grammar.internal.lexer.Lexer;
import dev.laboras.grammar.internal.lexer.SyntaxMessage;
import dev.laboras.grammar.internal.lexer.TokenList;
import dev.laboras.grammar.internal.model.Model;
import dev.laboras.grammar.internal.model.Recovery;
import dev.laboras.grammar.internal.tools.TreeHeight;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One parse, from text to result. */
final class Session implements Reporter {
  private static final int MAX_ERRORS = 100;

  final Object rules;
  @Nullable Expander expander;

  /** How many unbounded recursions are under way. */
  int depth;

  private final Engine engine;
  private final int blockOpener;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Set<String> reported = new HashSet<>();
  private int errorCount;
  private long replacementTokens;
  private @Nullable SyntaxErrors errors;

  Session(Engine engine, Object rules, @Nullable Expander expander) {
    this.engine = engine;
    this.rules = rules;
    this.expander = expander;
    this.blockOpener = blockOpener(engine.model);
  }

  static int blockOpener(Model model) {
    Recovery recovery = model.recovery();
    return recovery == null ? -1 : recovery.blockOpener();
  }

  SyntaxErrors errors() {
    if (errors == null) {
      errors = new SyntaxErrors(engine.model, rules, this);
    }
    return errors;
  }

  @Override
  public void report(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    if (!reported.add(
        (span == null ? -1 : span.start()) + diagnostic.code().id() + diagnostic.message())) {
      return;
    }
    if (diagnostic.isError() && ++errorCount == MAX_ERRORS) {
      throw new Abandoned(SyntaxMessage.TOO_MANY_ERRORS.at(span));
    }
    diagnostics.add(diagnostic);
  }

  ParseResult<Object> parseText(Span text) {
    try {
      return result(tree(scan(text)));
    } catch (Abandoned e) {
      return abandoned(e.cause);
    } catch (StackOverflowError e) {
      // The limits are counted apart, so only several of them nearly reached at once come to this.
      return abandoned(
          SyntaxMessage.TOO_TALL.at(
              new Span(text.file(), text.start(), text.start()), Grammar.MAX_HEIGHT));
    }
  }

  ParseResult<Object> parseTokens(int rule, List<Token> tokens) {
    try {
      ParseResult<Object> parsed = parseReplacement(rule, tokens, tokens.get(0).span());
      diagnostics.addAll(parsed.diagnostics());
      return result(parsed.value());
    } catch (Abandoned e) {
      return abandoned(e.cause);
    }
  }

  /** Parses all of {@code replacement}; a syntax error is returned and not reported. */
  ParseResult<Object> parseReplacement(int rule, List<Token> replacement, Span place) {
    TokenList tokens = paired(TokenList.of(engine.vocabulary, replacement, place));
    replacementTokens += tokens.size();
    Input input = new Input(tokens, true);
    Outcome outcome = whole(rule, input, Frame.NEVER);
    return new ParseResult<>(
        outcome.value(), outcome.matched() ? List.of() : List.of(errors().describeFailure(input)));
  }

  private TokenList scan(Span text) {
    TokenList tokens = paired(Lexer.scan(engine.vocabulary, text));
    Brackets brackets = tokens.brackets();
    if (brackets.unclosedBlocks() + brackets.unopenedBlocks() > 0) {
      tokens = paired(BlockRepair.repair(tokens, blockOpener));
    }
    return tokens;
  }

  private TokenList paired(TokenList tokens) {
    int tooDeep = tokens.pair(blockOpener).brackets().tooDeep();
    if (tooDeep >= 0) {
      throw new Abandoned(
          SyntaxMessage.TOO_DEEP.at(tokens.get(tooDeep).span(), Grammar.MAX_NESTING));
    }
    return tokens;
  }

  private @Nullable Object tree(TokenList tokens) {
    boolean isFlawed = !tokens.flaws().isEmpty();
    if (isFlawed) {
      errors().reportBadTokens(tokens);
    }
    if (expander != null && !expander.appliesTo(tokens)) {
      expander = null;
    }
    Input input = new Input(tokens, expander != null);
    Outcome outcome = whole(engine.model.start(), input, 0);
    if (!outcome.matched()) {
      errors().reportFailure(input);
    }
    if (isFlawed) {
      errors().reportUnbalancedBlocks(tokens);
    }
    Object tree = outcome.value();
    if (tree != null && tokens.size() + replacementTokens > Grammar.MAX_HEIGHT) {
      Span tall =
          TreeHeight.findTooTall(tree, tokens.span(0, tokens.size()), replacementTokens > 0);
      if (tall != null) {
        throw new Abandoned(SyntaxMessage.TOO_TALL.at(tall, Grammar.MAX_HEIGHT));
      }
    }
    return tree;
  }

  private Outcome whole(int rule, Input input, int recoveryDepth) {
    Frame frame = new Frame(this, input, 0, recoveryDepth, null);
    Outcome outcome = engine.run(rule, frame);
    if (outcome.end() == input.tokens.size()) {
      return outcome;
    }
    input.fail(frame.at, null);
    return Outcome.FAILED;
  }

  private ParseResult<Object> abandoned(Diagnostic cause) {
    List<Diagnostic> all = new ArrayList<>(result(null).diagnostics());
    all.add(cause);
    return new ParseResult<>(null, all);
  }

  private ParseResult<Object> result(@Nullable Object tree) {
    if (diagnostics.size() > 1) {
      diagnostics.sort(Comparator.comparingInt(d -> d.span() == null ? -1 : d.span().start()));
    }
    return new ParseResult<>(tree, diagnostics);
  }
}
