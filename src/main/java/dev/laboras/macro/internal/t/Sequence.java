package dev.laboras.macro.internal.t;

import dev.laboras.macro.internal.automata.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A linked list of items that never changes, so its tail is shared. */
final class Sequence {
  static final Sequence NIL = new Sequence(null, null);

  private final @Nullable Item head;
  private final Sequence tail;
  private final int size;

  private Sequence(@Nullable Item head, @Nullable Sequence tail) {
    this.head = head;
    this.tail = tail == null ? this : tail;
    size = tail == null ? 0 : tail.size + 1;
  }

  static Sequence of(Item item) {
    return new Sequence(item, NIL);
  }

  /** Returns {@code items} followed by this sequence. */
  Sequence prepend(List<Item> items) {
    Sequence sequence = this;
    for (int i = items.size() - 1; i >= 0; i--) {
      sequence = new Sequence(items.get(i), sequence);
    }
    return sequence;
  }

  /** Returns the first item, or null for none. */
  @Nullable Item head() {
    return head;
  }

  Sequence tail() {
    return tail;
  }

  int size() {
    return size;
  }

  List<Item> items() {
    List<Item> items = new ArrayList<>(size);
    for (Sequence rest = this; rest.head != null; rest = rest.tail) {
      items.add(rest.head);
    }
    return items;
  }

  List<Symbol> symbols() {
    List<Symbol> symbols = new ArrayList<>(size);
    for (Item item : items()) {
      symbols.add(item.symbol());
    }
    return symbols;
  }

  boolean sameAs(Sequence other) {
    if (size != other.size) {
      return false;
    }
    for (Sequence a = this, b = other; a.head != null && b.head != null; a = a.tail, b = b.tail) {
      if (!a.head.sameAs(b.head)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the start of a sequence, as a message shows it. */
  static String show(List<Symbol> symbols) {
    int shown = Math.min(symbols.size(), 8);
    List<String> words = new ArrayList<>();
    for (Symbol symbol : symbols.subList(0, shown)) {
      words.add(symbol.equals(Symbol.ANY) ? "any other token" : symbol.toString());
    }
    return shown == 0 ? "nil" : String.join(" ", words) + (shown < symbols.size() ? " ..." : "");
  }
}
