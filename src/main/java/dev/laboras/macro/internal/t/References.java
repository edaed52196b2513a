package dev.laboras.macro.internal.t;

import dev.laboras.macro.internal.MacroMessage;
import dev.laboras.macro.internal.automata.Pattern;
import dev.laboras.macro.internal.automata.Symbol;
import dev.laboras.macro.internal.syntax.Literal;
import dev.laboras.source.Diagnostic;
import dev.laboras.source.DiagnosticException;
import java.util.HashMap;
import java.util.Map;

/** Numbers the classes and pseudo-tokens of one result, from left to right. */
final class References {
  private final Pattern pattern;
  private final Map<Symbol, Integer> taken = new HashMap<>();

  References(Pattern pattern) {
    this.pattern = pattern;
  }

  /**
   * Returns which of the matched items of its kind {@code literal} stands for, counted from one.
   *
   * @throws DiagnosticException if no match has that many
   */
  int numberOf(Literal literal) {
    Symbol symbol = literal.symbol();
    int number = literal.number();
    if (number == 0) {
      number = taken.getOrDefault(symbol, 0) + 1;
      taken.put(symbol, number);
    }
    int most = pattern.mostOf(symbol);
    if (most == 0) {
      throw new DiagnosticException(MacroMessage.NEVER_MATCHED.at(literal.span(), symbol));
    }
    if (number > most) {
      Diagnostic error = MacroMessage.TOO_FEW_MATCHED.at(literal.span(), symbol, number, most);
      throw new DiagnosticException(
          literal.number() > 0
              ? error
              : error.withHelp("to use an item again, number it: {" + symbol.name() + "#1}"));
    }
    return number;
  }
}
