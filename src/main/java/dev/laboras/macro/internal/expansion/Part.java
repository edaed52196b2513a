package dev.laboras.macro.internal.expansion;

import dev.laboras.macro.Production;
import dev.laboras.macro.internal.automata.Symbol;
import dev.laboras.macro.internal.t.Item;

/** What a pseudo-token matched: the host's node for the tokens {@code from} up to {@code to}. */
record Part(Production production, Object node, Passage passage, int from, int to) implements Item {
  @Override
  public Symbol symbol() {
    return Symbol.production(production.name());
  }

  @Override
  public boolean sameAs(Item other) {
    if (!(other instanceof Part that)
        || !production.name().equals(that.production.name())
        || to - from != that.to - that.from) {
      return false;
    }
    for (int i = 0; i < to - from && node != that.node; i++) {
      Part mine = passage.partAt(from + i);
      Part theirs = that.passage.partAt(that.from + i);
      boolean isSame =
          (mine == null || theirs == null)
              ? passage.token(from + i).text().equals(that.passage.token(that.from + i).text())
              : mine.sameAs(theirs);
      if (!isSame) {
        return false;
      }
    }
    return true;
  }
}
