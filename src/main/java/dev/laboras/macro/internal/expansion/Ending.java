package dev.laboras.macro.internal.expansion;

import dev.laboras.grammar.Token;
import dev.laboras.macro.internal.automata.Stop;
import dev.laboras.macro.internal.automata.Symbol;
import dev.laboras.macro.internal.syntax.Alphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where a part ends, as the host takes it. Equal ones share its memory of what it has parsed. */
final class Ending implements Predicate<Token> {
  private final Alphabet alphabet;
  private final List<Stop> stops = new ArrayList<>(2);

  /** Creates the ending at {@code own}, and at that of the part around it, if there is one. */
  Ending(Alphabet alphabet, Stop own, @Nullable Predicate<Token> around) {
    this.alphabet = alphabet;
    if (around instanceof Ending outer) {
      stops.addAll(outer.stops);
    }
    if (!stops.contains(own)) {
      stops.add(own);
    }
  }

  @Override
  public boolean test(Token token) {
    Symbol symbol = alphabet.symbolOf(token);
    for (Stop stop : stops) {
      if (symbol != null && stop.isAt(symbol)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ending that && stops.equals(that.stops);
  }

  @Override
  public int hashCode() {
    return stops.hashCode();
  }
}
