package dev.laboras.internal.lang.laboras.macros;

import dev.laboras.grammar.Expander;
import dev.laboras.grammar.Tokens;
import dev.laboras.internal.lang.laboras.syntax.Expression;
import dev.laboras.internal.lang.laboras.syntax.TokenKind;
import dev.laboras.macro.Macros;
import dev.laboras.source.SourceFile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Starts the engine at the first sight of a definition, and lets type macros act in values. */
final class LaborasExpander implements Expander {
  private final SourceFile file;
  private @Nullable Macros macros;

  LaborasExpander(SourceFile file) {
    this.file = file;
  }

  @Nullable Macros macros() {
    return macros;
  }

  @Override
  public boolean appliesTo(Tokens tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.kind(i) == TokenKind.MACRO_DEFINITION) {
        macros = LaborasHost.macrosOf(file);
        return macros.appliesTo(tokens);
      }
    }
    return false;
  }

  /** A type macro stands for the name in a type, so that {@code []} can follow it. */
  @Override
  public boolean expands(String rule) {
    return macros != null
        && macros.expands(rule.equals(LaborasHost.TYPE) ? LaborasHost.TYPE_NAME : rule);
  }

  @Override
  public @Nullable Match expand(String rule, Site site) {
    Match match = started().expand(rule, site);
    return match != null && rule.equals(LaborasHost.NAME_IN_VALUE)
        ? typeInValue(match, site)
        : match;
  }

  /** A value holds a type only to create one, to reach its members, or to start a literal. */
  private static @Nullable Match typeInValue(Match type, Site site) {
    Match own = site.parse(LaborasHost.NAME_IN_VALUE, site.at(), null);
    if (own != null
        && (own.value() instanceof Expression.Function
            || own.value() instanceof Expression.ArrayLiteral)) {
      return own;
    }
    Enum<?> next = site.tokens().kind(type.end());
    boolean isUsed =
        next == TokenKind.LEFT_PARENTHESIS
            || next == TokenKind.LEFT_BRACKET
            || next == TokenKind.PERIOD;
    return isUsed ? type : null;
  }

  @Override
  public void enterScope() {
    started().enterScope();
  }

  @Override
  public void exitScope() {
    started().exitScope();
  }

  private Macros started() {
    return Objects.requireNonNull(macros);
  }
}
