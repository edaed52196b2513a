package dev.laboras.internal.lang.laboras.syntax;

import dev.laboras.grammar.Expander;
import dev.laboras.grammar.Tokens;
import org.jspecify.annotations.Nullable;

/** The conditions that productions write as {@code &name}; {@link Lookahead} works them out. */
abstract class Guards {
  private final @Nullable Expander expander;
  private @Nullable Lookahead lookahead;

  Guards(@Nullable Expander expander) {
    this.expander = expander;
  }

  boolean startsBlock(Tokens tokens, int at) {
    return ahead(tokens).startsBlock(at);
  }

  boolean startsCountingLoop(Tokens tokens, int at) {
    return ahead(tokens).startsCountingLoop(at);
  }

  boolean startsTry(Tokens tokens, int at) {
    return ahead(tokens).mayBeBlock(at + 1);
  }

  boolean startsJump(Tokens tokens, int at) {
    return ahead(tokens).startsJump(at);
  }

  boolean startsThrow(Tokens tokens, int at) {
    return ahead(tokens).startsThrow(at);
  }

  boolean startsDeclaration(Tokens tokens, int at) {
    return ahead(tokens).startsDeclaration(at);
  }

  boolean isModifier(Tokens tokens, int at) {
    return ahead(tokens).isModifier(at);
  }

  boolean startsCast(Tokens tokens, int at) {
    return ahead(tokens).startsCast(at);
  }

  boolean mayHaveBraces(Tokens tokens, int at) {
    return ahead(tokens).mayHaveBraces(at);
  }

  boolean startsArray(Tokens tokens, int at) {
    return ahead(tokens).startsArray(at);
  }

  boolean mayHoldItems(Tokens tokens, int at) {
    return ahead(tokens).mayHoldItems(at);
  }

  boolean startsFunction(Tokens tokens, int at) {
    return ahead(tokens).startsFunction(at);
  }

  boolean namesParameters(Tokens tokens, int at) {
    return ahead(tokens).namesParameters(at);
  }

  boolean startsTypeArguments(Tokens tokens, int at) {
    return ahead(tokens).startsTypeArguments(at);
  }

  boolean sharesClosingAngle(Tokens tokens, int at) {
    return ahead(tokens).sharesClosingAngle(at);
  }

  /** The tokens change where a macro's replacement is parsed. */
  private Lookahead ahead(Tokens tokens) {
    if (lookahead == null || !lookahead.isOver(tokens)) {
      lookahead = new Lookahead(tokens, expander);
    }
    return lookahead;
  }
}
