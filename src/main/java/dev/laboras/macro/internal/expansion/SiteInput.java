package dev.laboras.macro.internal.expansion;

import dev.laboras.grammar.Expander;
import dev.laboras.macro.Production;
import dev.laboras.macro.internal.automata.Matcher;
import dev.laboras.macro.internal.automata.Stop;
import dev.laboras.macro.internal.automata.Symbol;
import dev.laboras.macro.internal.t.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets the matcher read the host's tokens, and has the host parse its pseudo-tokens. */
record SiteInput(Host host, Expander.Site site) implements Matcher.Input {
  @Override
  public @Nullable Symbol symbolAt(int index) {
    return host.alphabet().symbolOf(site.tokens().get(index));
  }

  @Override
  public Matcher.@Nullable Part part(String name, int index, Stop stop) {
    if (host.isDefinition(site.tokens(), index)) {
      return null;
    }
    Production production = host.production(name);
    // A pattern that may end here must also end where the pattern around it wants.
    Ending ending =
        production.endsEarly()
            ? new Ending(host.alphabet(), stop, stop.mayEndMatch() ? site.stop() : null)
            : null;
    Expander.Match match = site.parse(production.rule(), index, ending);
    return match == null ? null : new Matcher.Part(name, match.value(), match.end());
  }

  /** Returns what {@code match} matched in {@code passage}. */
  List<Item> items(Matcher.Match match, Passage passage) {
    List<Item> items = new ArrayList<>(match.steps().size());
    for (Matcher.Step step : match.steps()) {
      int start = step.start();
      Matcher.Part part = step.part();
      if (part == null) {
        items.add(new MatchedToken(Objects.requireNonNull(symbolAt(start)), passage.token(start)));
        continue;
      }
      // A part that is handed from rule to rule stays one, however long the way.
      Part earlier = passage.partAt(start);
      boolean isEarlier =
          earlier != null
              && part.end() == start + 1
              && earlier.production().name().equals(part.production())
              && passage.expansionsAt(start).isEmpty();
      Production production = host.production(part.production());
      items.add(
          isEarlier ? earlier : new Part(production, part.node(), passage, start, part.end()));
    }
    return items;
  }
}
