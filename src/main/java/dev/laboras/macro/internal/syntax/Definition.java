package dev.laboras.macro.internal.syntax;

import dev.laboras.grammar.Token;
import dev.laboras.macro.internal.automata.Pattern;
import dev.laboras.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule, or one half of a function. */
public sealed interface Definition {
  /** {@code match [{expr}] v = pattern -> [{expr}] result;} */
  record Rule(Head head, Literal production, List<Term> result) implements Definition {}

  /** {@code macro name :: type;} */
  record Signature(Token name, TypeTerm type) implements Definition {}

  /** {@code macro name parameters = body;} */
  record Function(Token name, List<Token> parameters, Term body) implements Definition {}

  /**
   * What can be told of a rule with errors.
   *
   * @param head the head, if that is sound
   * @param firstToken the spelling of the first exact token of the pattern; empty for none
   */
  record DamagedRule(@Nullable Head head, String firstToken) implements Definition {}

  /** What can be told of a signature or function with errors. */
  record DamagedFunction(String name, boolean isSignature) implements Definition {}

  /** The part of a rule before its arrow. */
  record Head(Span span, Literal production, String variable, Span patternSpan, Pattern pattern) {}
}
